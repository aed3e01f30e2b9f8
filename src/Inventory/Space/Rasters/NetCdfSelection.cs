using System.Globalization;
using Inventory.Diagnostics;
using Inventory.Formats.NetCdf;

namespace Inventory.Space.Rasters;

/// <summary>Reduces the dimensions of a variable other than longitude and latitude.</summary>
internal sealed class NetCdfSelection(NetCdfFile file, NetCdfVariable variable, string name, RasterChoice choice)
{
    private const int MostSlabs = 1_000_000;

    /// <summary>The year of the records that were taken, if it is not the one asked for.</summary>
    public int? OtherYear { get; private set; }

    public bool HasTwelveRecords { get; private set; }

    public List<Slab> Slabs(int lon, int lat)
    {
        int[] further = [.. Enumerable.Range(0, variable.Dimensions.Count).Where(d => d != lon && d != lat)];
        string[] names = [.. further.Select(d => variable.Dimensions[d].Name)];
        if (choice.Select.Keys.Except(names).FirstOrDefault() is { } unknown)
            throw Error(
                $"{Wording.Quote(variable.Name)} has no dimension {Wording.Quote(unknown)} to select from. {Wording.Suggest(unknown, names)}"
            );
        List<Slab> slabs = [new(new int[variable.Dimensions.Count], 1)];
        foreach (int d in further)
        {
            var (dimension, length) = variable.Dimensions[d];
            if (length == 0)
                throw Error(
                    $"{Wording.Quote(variable.Name)} has no values, since its dimension {Wording.Quote(dimension)} is empty. Write the file again."
                );
            var taken = length <= MostSlabs ? Take(dimension, length) : null;
            if (taken is null || (long)taken.Length * slabs.Count > MostSlabs)
                throw Error(
                    $"{Wording.Quote(variable.Name)} has more than {MostSlabs:N0} maps to choose from or add up. Reduce the file first, with cdo or ncks."
                );
            HasTwelveRecords |= taken.Length == 12;
            slabs =
            [
                .. slabs.SelectMany(slab =>
                    taken.Select(t => new Slab(
                        [.. slab.Start[..d], t.Index, .. slab.Start[(d + 1)..]],
                        slab.Weight * t.Weight
                    ))
                ),
            ];
        }
        return slabs;
    }

    private (int Index, double Weight)[] Take(string dimension, int length)
    {
        var coordinate =
            file[dimension] is { Dimensions: [var along] } found && along == (dimension, length) ? found : null;
        var times = coordinate is null ? null : TimeRecords.Of(file, coordinate);
        if (!choice.Select.TryGetValue(dimension, out string? wanted))
        {
            if (times is not null)
                return OfYear(dimension, length, times, times.Years is [var only] ? only : choice.Year);
            return length == 1
                ? [(0, 1)]
                : throw Error(
                    $"{Wording.Quote(variable.Name)} has {length} values along {Wording.Quote(dimension)}. "
                        + $"Write select = {{ {dimension} = \"sum\" }} to add them up, or give an index from 0 to {length - 1} to take one."
                );
        }
        wanted = wanted.Trim();
        if (wanted.Equals("sum", StringComparison.OrdinalIgnoreCase))
            return [.. Enumerable.Range(0, length).Select(i => (i, 1.0))];
        if (int.TryParse(wanted, CultureInfo.InvariantCulture, out int index) && index >= 0 && index < length)
            return [(index, 1)];
        if (
            !wanted.StartsWith('=')
            || !double.TryParse(wanted.AsSpan(1), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        )
            throw Error(
                $"{Wording.Quote(wanted)} selects nothing along {Wording.Quote(dimension)}. Give an index from 0 to {length - 1}, a coordinate as \"=VALUE\", or \"sum\"."
            );
        if (coordinate is null)
            throw Error(
                $"{Wording.Quote(dimension)} has no numeric coordinate values. Give an index from 0 to {length - 1}."
            );
        if (times is not null && times.Years.Any(year => year == value))
            return OfYear(dimension, length, times, (int)value);
        double[] values = NetCdfAxis.Values(file, coordinate);
        return Array.FindIndex(values, v => v == value || v == (float)value) is var at and >= 0
            ? [(at, 1)]
            : throw Error(
                $"{Wording.Quote(dimension)} has no value {Wording.Number(value, 12)}. Choose from: {Wording.List(values.Select(v => Wording.Number(v, 12)))}."
            );
    }

    private (int Index, double Weight)[] OfYear(string dimension, int length, TimeRecords times, int year)
    {
        int[] records = times.In(year);
        if (records.Length == 0)
            throw Error(
                $"There are no records for {year}, only for {Wording.List(times.Years, 30)}. Choose a year with select = {{ {dimension} = \"={times.Years.MinBy(y => Math.Abs(y - year))}\" }}."
            );
        OtherYear = year == choice.Year ? null : year;
        if (length == 1)
            return [(0, 1)];
        double[] days = times.Durations(records, year)
            ?? throw Error(
                $"The records of {year} ({records.Length} along {Wording.Quote(dimension)}) do not cover that whole year. "
                    + $"Join the year's files (cdo mergetime), or let one record stand for the year with select = {{ {dimension} = {records[0]} }}."
            );
        double total = days.Sum();
        return [.. records.Select((record, i) => (record, choice.IsFlux ? days[i] / total : 1))];
    }

    private InputException Error(string message) => new(new Origin(name), message);
}

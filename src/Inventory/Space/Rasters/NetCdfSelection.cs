using System.Globalization;
using Inventory.Diagnostics;
using Inventory.Formats.NetCdf;

namespace Inventory.Space.Rasters;

/// <summary>Reduces the dimensions of a variable other than longitude and latitude.</summary>
internal sealed class NetCdfSelection(NetCdfReader file, NetCdfInputVariable variable, string name, RasterChoice choice)
{
    private const int MostSlabs = 1_000_000;

    /// <summary>The year of the records that were chosen, if it is not the one asked for.</summary>
    public int? OtherYear { get; private set; }

    /// <summary>Whether twelve indices were chosen along some dimension.</summary>
    public bool HasTwelveRecords { get; private set; }

    private string QuotedVariable => Wording.Quote(variable.Name);

    /// <summary>A slab for each combination of the indices that are taken along the further dimensions.</summary>
    public List<Slab> ChooseSlabs(int lonDimension, int latDimension)
    {
        int rank = variable.Dimensions.Count;
        int[] further = [.. Enumerable.Range(0, rank).Where(d => d != lonDimension && d != latDimension)];
        CheckSelectedAreAmong([.. further.Select(d => variable.Dimensions[d].Name)]);

        List<Slab> slabs = [new Slab(new int[rank], Weight: 1)];
        foreach (int d in further)
        {
            var taken = Take(ReadDimension(d));
            if ((long)taken.Length * slabs.Count > MostSlabs)
                throw TooManySlabs();

            HasTwelveRecords |= taken.Length == 12;
            slabs = [.. slabs.SelectMany(slab => taken.Select(t => slab.At(d, t.Index, t.Weight)))];
        }
        return slabs;
    }

    private static WeightedIndex[] Only(int index) => [new WeightedIndex(index, Weight: 1)];

    private static double? CoordinateValueIn(string wanted)
    {
        if (!wanted.StartsWith('='))
            return null;

        var number = wanted.AsSpan(1);
        return double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            ? value
            : null;
    }

    private void CheckSelectedAreAmong(string[] dimensions)
    {
        if (choice.Select.Keys.Except(dimensions).FirstOrDefault() is { } unknown)
        {
            throw Error(
                $"{QuotedVariable} has no dimension {Wording.Quote(unknown)} to select from. "
                    + Wording.Suggest(unknown, dimensions)
            );
        }
    }

    private FurtherDimension ReadDimension(int place)
    {
        var dimension = variable.Dimensions[place];
        if (dimension.Length == 0)
        {
            throw Error(
                $"{QuotedVariable} has no values, since its dimension {Wording.Quote(dimension.Name)} is empty. "
                    + "Write the file again."
            );
        }
        if (dimension.Length > MostSlabs)
            throw TooManySlabs();

        if (file[dimension.Name] is { Dimensions: [var along] } coordinate && along == dimension)
            return new FurtherDimension(dimension.Name, dimension.Length, coordinate, TimeRecords.Of(file, coordinate));

        return new FurtherDimension(dimension.Name, dimension.Length, Coordinate: null, Times: null);
    }

    private WeightedIndex[] Take(FurtherDimension dimension) =>
        choice.Select.TryGetValue(dimension.Name, out string? wanted)
            ? TakeSelected(dimension, wanted.Trim())
            : TakeUnselected(dimension);

    private WeightedIndex[] TakeUnselected(FurtherDimension dimension)
    {
        if (dimension.Times is { } times)
        {
            int year = times.Years is [var onlyYear] ? onlyYear : choice.Year;
            return TakeYear(dimension, times, year);
        }

        if (dimension.Length == 1)
            return Only(0);

        throw Error(
            $"{QuotedVariable} has {dimension.Length} values along {dimension.QuotedName}. "
                + $"Write select = {{ {dimension.Name} = \"sum\" }} to add them up, "
                + $"or give an index from 0 to {dimension.LastIndex} to take one."
        );
    }

    private WeightedIndex[] TakeSelected(FurtherDimension dimension, string wanted)
    {
        if (wanted.Equals("sum", StringComparison.OrdinalIgnoreCase))
            return [.. Enumerable.Range(0, dimension.Length).Select(i => new WeightedIndex(i, Weight: 1))];

        if (int.TryParse(wanted, CultureInfo.InvariantCulture, out int index) && index >= 0 && index < dimension.Length)
            return Only(index);

        if (CoordinateValueIn(wanted) is { } value)
            return TakeValue(dimension, value);

        throw Error(
            $"{Wording.Quote(wanted)} selects nothing along {dimension.QuotedName}. "
                + $"Give an index from 0 to {dimension.LastIndex}, a coordinate as \"=VALUE\", or \"sum\"."
        );
    }

    /// <summary>The value is a year of a time dimension, or else one that the coordinate holds.</summary>
    private WeightedIndex[] TakeValue(FurtherDimension dimension, double value)
    {
        if (dimension.Coordinate is null)
        {
            throw Error(
                $"{dimension.QuotedName} has no numeric coordinate values. "
                    + $"Give an index from 0 to {dimension.LastIndex}."
            );
        }

        if (dimension.Times is { } times && times.Years.Any(year => year == value))
            return TakeYear(dimension, times, (int)value);

        double[] values = file.ValuesOf(dimension.Coordinate);
        int index = Array.FindIndex(values, v => v == value || v == (float)value);
        if (index >= 0)
            return Only(index);

        string choices = Wording.List(values.Select(v => Wording.Number(v, 12)));
        throw Error($"{dimension.QuotedName} has no value {Wording.Number(value, 12)}. Choose from: {choices}.");
    }

    /// <summary>A year's records are added up, or for a flux averaged by their durations.</summary>
    private WeightedIndex[] TakeYear(FurtherDimension dimension, TimeRecords times, int year)
    {
        int[] records = times.In(year);
        if (records.Length == 0)
        {
            int nearest = times.Years.MinBy(other => Math.Abs(other - year));
            throw Error(
                $"There are no records for {year}, only for {Wording.List(times.Years, 30)}. "
                    + $"Choose a year with select = {{ {dimension.Name} = \"={nearest}\" }}."
            );
        }

        OtherYear = year == choice.Year ? null : year;
        if (dimension.Length == 1)
            return Only(0);

        if (times.Durations(records, year) is not { } days)
        {
            throw Error(
                $"The records of {year} ({records.Length} along {dimension.QuotedName}) do not cover that whole year. "
                    + "Join the year's files (cdo mergetime), "
                    + $"or let one record stand for the year with select = {{ {dimension.Name} = {records[0]} }}."
            );
        }

        double total = days.Sum();
        return [.. records.Select((record, i) => new WeightedIndex(record, choice.IsFlux ? days[i] / total : 1))];
    }

    private InputException TooManySlabs() =>
        Error(
            $"{QuotedVariable} has more than {MostSlabs:N0} maps to choose from or add up. "
                + "Reduce the file first, with cdo or ncks."
        );

    private InputException Error(string message) => RasterError.In(name, message);

    private sealed record WeightedIndex(int Index, double Weight);

    /// <summary>With its coordinate variable if it has one, and its times if that holds any.</summary>
    private sealed record FurtherDimension(string Name, int Length, NetCdfInputVariable? Coordinate, TimeRecords? Times)
    {
        public string QuotedName => Wording.Quote(Name);

        public int LastIndex => Length - 1;
    }
}

using Inventory.Chemistry;
using Inventory.Diagnostics;
using Inventory.Gridding;
using Inventory.Keys;
using Inventory.Ledger;
using Inventory.Quantities;
using Inventory.Sources;
using Inventory.Time;

namespace Inventory.Export.Smoke;

/// <summary>Adds up the ledger by SMOKE's sources and pollutants, and notes what has no place or no code.</summary>
internal sealed class Ff10Rows(SpeciesTables tables, Timing timing, int year, ProblemList problems)
{
    private readonly Dictionary<(Ff10Source Source, string Pollutant), Ff10Row> _rows = [];
    private readonly Dictionary<Leftover, double> _kgLeftOut = [];
    private readonly Dictionary<Timeline, double[]> _monthShares = [];

    public int Count => _rows.Count;

    /// <summary>By sector and fuel.</summary>
    public SortedSet<Key> WithoutScc { get; } = [];

    public SortedSet<Name> RegionsWithoutCode { get; } = [];

    public void Add(EmissionLedger ledger)
    {
        foreach (var entry in ledger.Entries.Where(entry => entry.Source.Amount.Value > 0))
        {
            foreach (var rate in entry.Rates.Where(rate => rate.Value.IsNumber))
            {
                double kg = entry.Source.Amount.Value * rate.Value.Value;
                if (Ff10Pollutants.LeftOut(entry, rate.Pollutant) is { } leftover)
                    _kgLeftOut[leftover] = _kgLeftOut.GetValueOrDefault(leftover) + kg;
                else
                    Add(entry.Source, rate.Pollutant, kg);
            }
        }
    }

    public IEnumerable<Ff10Row> InOrder() =>
        _rows
            .Values.OrderBy(row => row.Source.Position)
            .ThenBy(row => $"{row.Source.Region} {row.Source.Scc}", StringComparer.Ordinal)
            .ThenBy(row => row.Source.Height)
            .ThenBy(row => row.Pollutant, StringComparer.Ordinal);

    public List<UnmappedMass> Unmapped()
    {
        var leftOut = _kgLeftOut.Where(pair => pair.Value > 0).OrderBy(pair => pair.Key.Pollutant);
        return [.. leftOut.Select(pair => pair.Key.Weighing(kg: pair.Value))];
    }

    private void Add(Source source, Pollutant pollutant, double kg)
    {
        var coded = Coded(source);
        string code = Ff10Pollutants.Codes[pollutant.Name];
        if (pollutant.Name == "NMVOC")
        {
            problems.Warn(
                WarningCode.NmvocAsVoc,
                default,
                "NMVOC is written as VOC. SMOKE's VOC leaves out ethane and acetone, "
                    + "so its factors from VOC to TOG will add those once more."
            );
        }

        if (!_rows.TryGetValue((coded, code), out var row))
            row = new Ff10Row(coded, code, source.Key.Sector.Text, Kg: 0, MonthlyKg: new double[12]);

        Kernel.MultiplyAdd(MonthSharesOf(source.Key), kg, row.MonthlyKg);
        _rows[(coded, code)] = row with { Kg = row.Kg + kg };
    }

    /// <summary>A code that is missing is noted, and left blank.</summary>
    private Ff10Source Coded(Source source)
    {
        var key = source.Key;
        string? scc = tables.SccOf(key, problems);
        if (scc is null)
            WithoutScc.Add(key.Only(KeyColumns.Sector | KeyColumns.Fuel));

        string? region = tables.RegionCodeOf(key, problems);
        if (region is null)
            RegionsWithoutCode.Add(key.Region);

        var position = source.Activity.Position;
        return new Ff10Source(region ?? "", scc ?? "", position, position is null ? null : source.Activity.Height);
    }

    /// <summary>The share of the year in each month, in UTC.</summary>
    private double[] MonthSharesOf(Key key)
    {
        var timeline = timing.Of(key.Sector, key.Region, problems);
        if (_monthShares.TryGetValue(timeline, out double[]? shares))
            return shares;

        shares = new double[12];
        for (int month = 1; month <= 12; month++)
        {
            var period = new Period(new DateTime(year, month, 1), Hours: 24 * DateTime.DaysInMonth(year, month));
            shares[month - 1] = timeline.RateOver(period) * period.Hours * 3600;
        }
        _monthShares[timeline] = shares;
        return shares;
    }
}

using Inventory.Analysis.Differences;
using Inventory.Formats.Csv;
using Inventory.Lineage;
using Inventory.Report;

namespace Inventory;

/// <summary>What changed between two runs, and why.</summary>
public sealed class RunDifference
{
    private readonly (RunMap? Before, RunMap After) _maps;

    internal RunDifference((RunInfo Info, StoredRun Records) before, (RunInfo Info, StoredRun Records) after)
    {
        (Before, After) = (before.Info, after.Info);
        Changes = new Attribution(before.Records, after.Records).Changes();
        Inputs = ChangedRows.Between(before.Records, after.Records);
        Pollutants =
        [
            .. after
                .Records.Map.Pollutants.Union(before.Records.Map.Pollutants)
                .Intersect(Changes.Select(c => c.Pollutant)),
        ];
        var maps = MapDifference.Of(before.Records.Map, after.Records.Map);
        _maps = (maps?.Before, maps?.After ?? after.Records.Map);
        Map = maps is null ? [] : [.. Pollutants.Select(maps.For)];
    }

    /// <summary>The first run.</summary>
    public RunInfo Before { get; }

    /// <summary>The second run.</summary>
    public RunInfo After { get; }

    /// <summary>Those that either run has an estimate of.</summary>
    public IReadOnlyList<string> Pollutants { get; }

    /// <summary>For each region, sector, fuel and pollutant, changed or not.</summary>
    public IReadOnlyList<Change> Changes { get; }

    /// <summary>The input rows that differ.</summary>
    public IReadOnlyList<ChangedInput> Inputs { get; }

    /// <summary>For each pollutant; empty if the runs are on different grids.</summary>
    public IReadOnlyList<MapChange> Map { get; }

    /// <summary>The changes summed for each pollutant, or for each sector and pollutant. The other keys are empty.</summary>
    public IReadOnlyList<Change> Summary(bool bySector) =>
        [
            .. Changes
                .GroupBy(c => (Sector: bySector ? c.Sector : "", c.Pollutant))
                .OrderBy(g => Pollutants.ToList().IndexOf(g.Key.Pollutant))
                .ThenBy(g => g.Key.Sector, StringComparer.Ordinal)
                .Select(g => new Change(
                    "",
                    g.Key.Sector,
                    "",
                    g.Key.Pollutant,
                    g.Sum(c => c.BeforeKg),
                    g.Sum(c => c.AfterKg),
                    g.Sum(c => c.ActivityKg),
                    g.Sum(c => c.StepsKg),
                    g.Sum(c => c.FactorKg)
                )),
        ];

    /// <summary>Writes one self-contained HTML page with maps of the change and a waterfall of its causes, and leaves the stream open.</summary>
    public void WriteReport(Stream stream) => DiffReport.Write(stream, this, _maps.Before, _maps.After);

    /// <summary>Writes <see cref="Changes"/>, and leaves the stream open.</summary>
    public void WriteCsv(Stream stream)
    {
        using var csv = new CsvFile(
            stream,
            "region",
            "sector",
            "fuel",
            "pollutant",
            "before_kg",
            "after_kg",
            "activity_kg",
            "steps_kg",
            "factor_kg"
        );
        foreach (var c in Changes)
            csv.Text(c.Region)
                .Text(c.Sector)
                .Text(c.Fuel)
                .Text(c.Pollutant)
                .Number(c.BeforeKg)
                .Number(c.AfterKg)
                .Number(c.ActivityKg)
                .Number(c.StepsKg)
                .Number(c.FactorKg)
                .EndRow();
    }
}

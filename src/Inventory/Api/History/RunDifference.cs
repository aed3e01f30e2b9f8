using Inventory.Analysis.Differences;
using Inventory.Report;

namespace Inventory;

/// <summary>What changed between two runs, and why.</summary>
public sealed class RunDifference
{
    private readonly RunComparison _comparison;

    internal RunDifference(RunInfo before, RunInfo after, RunComparison comparison)
    {
        Before = before;
        After = after;
        _comparison = comparison;
    }

    /// <summary>The first run.</summary>
    public RunInfo Before { get; }

    /// <summary>The second run.</summary>
    public RunInfo After { get; }

    /// <summary>Those that either run has an estimate of.</summary>
    public IReadOnlyList<string> Pollutants => _comparison.Pollutants;

    /// <summary>For each region, sector, fuel and pollutant, changed or not.</summary>
    public IReadOnlyList<Change> Changes => _comparison.Changes;

    /// <summary>The input rows that differ.</summary>
    public IReadOnlyList<ChangedInput> Inputs => _comparison.Inputs;

    /// <summary>For each pollutant; empty if the runs are on different grids.</summary>
    public IReadOnlyList<MapChange> Map => _comparison.MapChanges;

    /// <summary>
    /// The changes summed for each pollutant, or for each sector and pollutant. The other keys are empty.
    /// </summary>
    public IReadOnlyList<Change> Summary(bool bySector) => _comparison.Summary(bySector);

    /// <summary>
    /// Writes one self-contained HTML page with maps of the change and a waterfall of its causes,
    /// and leaves the stream open.
    /// </summary>
    public void WriteReport(Stream stream) => DiffReport.Write(stream, _comparison, Before, After);

    /// <summary>Writes <see cref="Changes"/>, and leaves the stream open.</summary>
    public void WriteCsv(Stream stream) => ChangesCsv.Write(stream, Changes);
}

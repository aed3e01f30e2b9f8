using System.Globalization;
using Inventory.Cli.Arguments;
using Inventory.Cli.Cluster;

namespace Inventory.Cli.Commands;

/// <summary>
/// Before anything is queued, meets every error that a task would meet in its inputs,
/// and leaves the footprints in the cache.
/// </summary>
internal sealed class ExportPreparation(
    Context context,
    Recipe recipe,
    RunOptions runOptions,
    ExportOptions exportOptions,
    bool isDryRun
)
{
    private readonly HashSet<Problem> _shown = [];

    public ArrayExport Prepare(SeriesMember member, string directory)
    {
        try
        {
            var export = ProgressBar.While(context.Terminal, progress => Rehearse(member, directory, progress));
            ShowOnce(export.Warnings);
            return new ArrayExport([.. OwnArguments(member, directory)], export.Files.Count);
        }
        catch (Exception refusal) when (refusal is InputException or StrictException && member.Folder.Length > 0)
        {
            context.Terminal.Note($"Nothing is queued, as {member.Folder} cannot be exported:");
            throw;
        }
    }

    private ModelExport Rehearse(SeriesMember member, string directory, IProgress<RunProgress>? progress)
    {
        var ofMember = runOptions with
        {
            Year = member.Year ?? runOptions.Year,
            Scenario = member.Scenario ?? runOptions.Scenario,
            Progress = progress ?? new WaitNotices(context.Terminal),
        };
        var inventory = EmissionInventory.Compile(recipe, ofMember, context.Cancellation);
        var export = inventory.ForModel(exportOptions with { Start = StartOf(member) }, context.Cancellation);
        if (isDryRun)
            export.CheckFolder(directory, context.Cancellation);
        else
            export.PrepareParts(directory, context.Cancellation);
        return export;
    }

    /// <summary>The month and day of --start, in the member's year.</summary>
    private DateOnly? StartOf(SeriesMember member) =>
        exportOptions.Start is { } start && member.Year is { } year
            ? new DateOnly(year, start.Month, start.Day)
            : exportOptions.Start;

    /// <summary>Leaves out the warnings that an earlier member has given.</summary>
    private void ShowOnce(IEnumerable<Problem> warnings)
    {
        var unseen = warnings.Except(_shown).ToList();
        _shown.UnionWith(unseen);
        context.Terminal.Show(unseen);
    }

    /// <summary>The script takes the folder from the first of these.</summary>
    private IEnumerable<string> OwnArguments(SeriesMember member, string directory)
    {
        yield return $"--out={directory}";
        if (member.Year is { } year)
            yield return $"--year={year}";
        if (member.Scenario is { } scenario)
            yield return $"--scenario={scenario}";
        if (StartOf(member) is { } start)
            yield return $"--start={start.ToString(ExportArguments.DateFormat, CultureInfo.InvariantCulture)}";
    }
}

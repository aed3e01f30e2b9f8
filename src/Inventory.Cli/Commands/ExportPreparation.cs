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
    private static readonly Problem NotCached = new(
        Severity.Warning,
        default,
        "The footprints could not be cached, so each task will make them again. "
            + "Give a --store in a folder that you can write to, and leave `cache` on."
    )
    {
        Code = "uncached-footprints",
    };

    private readonly HashSet<Problem> _shown = [];

    public ArrayExport Prepare(SeriesMember member, string directory)
    {
        try
        {
            var prepared = ProgressBar.While(context.Terminal, progress => Rehearse(member, directory, progress));
            var export = prepared.Export;
            ShowOnce(prepared.CachingFailed ? [.. export.Warnings, NotCached] : export.Warnings);
            return new ArrayExport([.. OwnArguments(member, directory)], export.Files.Count);
        }
        catch (InputException) when (member.Folder.Length > 0)
        {
            context.Terminal.Note($"Nothing is queued, as {member.Folder} cannot be exported:");
            throw;
        }
    }

    private PreparedExport Rehearse(SeriesMember member, string directory, IProgress<RunProgress>? progress)
    {
        var ofMember = runOptions with
        {
            Year = member.Year ?? runOptions.Year,
            Scenario = member.Scenario ?? runOptions.Scenario,
            Progress = progress,
        };
        var inventory = EmissionInventory.Compile(recipe, ofMember, context.Cancellation);
        var export = inventory.ForModel(exportOptions with { Start = StartOf(member) }, context.Cancellation);
        export.CheckFolder(directory);
        if (isDryRun)
            return new PreparedExport(export, CachingFailed: false);

        bool isCached = export.Prepare();
        return new PreparedExport(export, CachingFailed: !isCached);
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

    private sealed record PreparedExport(ModelExport Export, bool CachingFailed);
}

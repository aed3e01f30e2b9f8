using Inventory.Diagnostics;
using Inventory.Keys;

namespace Inventory.Sources.Steps;

/// <summary>
/// Watches one step for changes of stove that may not be meant: a stated technology that a blank one matched,
/// a control that goes along to a source which its row does not name, and a saving of fuel that is not applied.
/// </summary>
internal sealed class SwapWarnings(ProblemList problems)
{
    /// <summary>By the file of the step.</summary>
    private readonly Dictionary<string, Swaps> _relabelled = [];

    /// <summary>By the file of the control.</summary>
    private readonly Dictionary<string, Swaps> _controlled = [];

    public void Note(Source before, Source after, AppliedStep step)
    {
        if (!(after.Amount.Value > 0))
            return;

        var row = step.Row;
        if (before.FuelUse is { } saving && AppliedStep.EndsFuelUse(before, step.Conversion))
            problems.Add(
                saving.HeldAlready(before.Key, $"its own {step.Conversion.OwnFuelNeed?.Property}"),
                SourcesWith.Keys(after.Key)
            );

        bool losesItsTechnology = !before.Key.Technology.IsNone && after.Key.Technology != before.Key.Technology;
        if (losesItsTechnology && row.Pattern.Technology.IsNone && after.Key.Fuel == before.Key.Fuel)
            Add(_relabelled, row.Origin.File, row, before, after);

        if (row.KeepsControls is null && after.Controls?.FirstNotNaming(before.Key, after.Key) is { } control)
            Add(_controlled, control.Origin.File, row, before, after);
    }

    public void Report()
    {
        foreach (var swaps in _relabelled.Values)
        {
            problems.Warn(
                WarningCode.TechnologyReplaced,
                swaps.First.Origin,
                "This row has a blank technology, which matches any, so it also replaces the stated technology of "
                    + $"{Wording.List(swaps.From, 5)}. Write (none) as its technology to take only the sources "
                    + "that state none, or name the technologies that it should replace.",
                swaps.Sources
            );
        }

        foreach (var (file, swaps) in _controlled)
        {
            problems.Warn(
                WarningCode.ControlAfterSwap,
                swaps.First.Origin,
                $"This row changes {Wording.List(swaps.From, 5)} after the controls of {file} were applied to it, "
                    + "and they go on lowering what it becomes. In a column `controls`, write drop to end them, "
                    + "or keep to confirm them.",
                swaps.Sources
            );
        }
    }

    private static void Add(Dictionary<string, Swaps> byFile, string file, StepRow row, Source before, Source after)
    {
        if (!byFile.TryGetValue(file, out var swaps))
        {
            swaps = new Swaps(row, [], []);
            byFile[file] = swaps;
        }
        swaps.From.Add(before.Key.FuelAndTechnology);
        swaps.Sources.Add(SourcesWith.Keys(after.Key));
    }

    private sealed record Swaps(StepRow First, SortedSet<Key> From, HashSet<Concern> Sources);
}

namespace Inventory.Cli.Text;

/// <summary>What changed between two runs: in the totals, on the map, and in the inputs.</summary>
internal static class DiffText
{
    /// <summary>A part in a million million is rounding.</summary>
    private const double RoundingShare = 1e-12;

    public static void Show(Terminal terminal, RunDifference difference, int top)
    {
        terminal.Line($"From     {Phrase.Title(difference.Before)}");
        terminal.Line($"To       {Phrase.Title(difference.After)}");
        terminal.Line();
        var changes = ChangesToShow(difference).ToList();
        terminal.Table(
            ["pollutant", "sector", ">before", ">after", ">difference", ">percent", "reason"],
            changes.Select(ChangeRow)
        );
        Partial.Explain(terminal, changes.Exists(change => change.BeforeIsPartial || change.AfterIsPartial));
        terminal.Line();
        ShowMaps(terminal, difference.Map);
        if (difference.Map.Count > 0 && changes.Exists(change => !IsRounding(change.CompletenessKg, change)))
            terminal.Line("These masses include what only one of the runs estimates.");
        terminal.Line();
        ShowInputs(terminal, difference.Inputs, top);
    }

    /// <summary>Each pollutant's total and then, if it has several sectors, those that changed.</summary>
    private static IEnumerable<Change> ChangesToShow(RunDifference difference)
    {
        var byPollutant = difference.Summary(bySector: true).ToLookup(change => change.Pollutant);
        foreach (var total in difference.Summary(bySector: false))
        {
            yield return total;

            var sectors = byPollutant[total.Pollutant];
            if (sectors.Count() <= 1)
                continue;

            foreach (var sector in sectors.Where(change => Reason(change).Length > 0))
                yield return sector;
        }
    }

    private static string[] ChangeRow(Change change) =>
        [
            change.Pollutant,
            IfBlank(change.Sector, "all"),
            IfBlank(change.BeforeNotation, Partial.Mass(change.BeforeKg, change.BeforeIsPartial)),
            IfBlank(change.AfterNotation, Partial.Mass(change.AfterKg, change.AfterIsPartial)),
            Signed(change.AfterKg - change.BeforeKg, change),
            Percent(change),
            IfBlank(Reason(change), "no change"),
        ];

    private static string Percent(Change change)
    {
        if (!IsComparable(change))
            return "not comparable";
        if (change.BeforeKg == 0)
            return change.AfterKg == 0 ? "" : "new";

        double percent = Math.Round(100 * (change.AfterKg - change.BeforeKg) / change.BeforeKg, 6);

        // Adding zero turns -0 into 0.
        return Rounded.Percent(percent + 0.0);
    }

    /// <summary>Whether both runs leave out the same, so that a percentage means something.</summary>
    private static bool IsComparable(Change change) =>
        change is { BeforeNotation: "", AfterNotation: "" }
        && change.BeforeIsPartial == change.AfterIsPartial
        && IsRounding(change.CompletenessKg, change);

    /// <summary>The causes that count, the largest first.</summary>
    private static string Reason(Change change)
    {
        Cause[] causes =
        [
            new("activity", change.ActivityKg),
            new("steps", change.StepsKg),
            new("factors", change.FactorKg),
            new(change.CompletenessKg > 0 ? "not estimated before" : "no longer estimated", change.CompletenessKg),
        ];
        var named = causes
            .Where(cause => !IsRounding(cause.Kg, change))
            .OrderByDescending(cause => Math.Abs(cause.Kg))
            .Select(cause => $"{cause.Name} {Signed(cause.Kg, change)}");
        return string.Join(", ", named);
    }

    private static string Signed(double kg, Change change)
    {
        if (IsRounding(kg, change))
            return "0";

        return kg > 0 ? "+" + Rounded.Mass(kg) : Rounded.Mass(kg);
    }

    private static bool IsRounding(double kg, Change change) =>
        kg == 0 || Math.Abs(kg) <= RoundingShare * Math.Max(change.BeforeKg, change.AfterKg);

    private static void ShowMaps(Terminal terminal, IReadOnlyList<MapChange> maps)
    {
        if (maps.Count == 0)
        {
            terminal.Line("The runs are on different grids, so their maps are not compared.");
            return;
        }

        terminal.Table(["on the map", ">cells gained", ">cells lost", ">moved"], maps.Select(MapRow));

        int block = maps[0].Block;
        if (block > 1)
        {
            terminal.Line(
                $"The store keeps these maps in blocks of {block} × {block} cells, "
                    + "so movement within a block is not seen."
            );
        }
    }

    private static string[] MapRow(MapChange map) =>
        [map.Pollutant, Rounded.Mass(map.GainedKg), Rounded.Mass(map.LostKg), Rounded.Mass(map.MovedKg)];

    private static void ShowInputs(Terminal terminal, IReadOnlyList<ChangedInput> inputs, int top)
    {
        if (inputs.Count == 0)
        {
            terminal.Line("No row of activity, steps or factors changed.");
            return;
        }

        terminal.Table(["changed", "row", "before", "after", "where"], FirstOfEachKind(inputs, top).Select(InputRow));
        if (inputs.Count > top)
            terminal.Line($"and {inputs.Count - top:N0} more; --top shows them");
    }

    /// <summary>The kinds take turns, so that a hundred new statistics do not hide one new factor.</summary>
    private static IEnumerable<ChangedInput> FirstOfEachKind(IReadOnlyList<ChangedInput> inputs, int count)
    {
        var positionsByKind = Enumerable.Range(0, inputs.Count).GroupBy(i => inputs[i].Kind);
        var positionsInTurns = positionsByKind
            .SelectMany(positions => positions.Select((position, turn) => (Position: position, Turn: turn)))
            .OrderBy(input => input.Turn)
            .Select(input => input.Position);
        return positionsInTurns.Take(count).Order().Select(i => inputs[i]);
    }

    private static string[] InputRow(ChangedInput input) =>
        [
            input.Kind,
            input.What,
            IfBlank(input.Before, "absent"),
            IfBlank(input.After, "absent"),
            input.Origin.ToString(),
        ];

    private static string IfBlank(string text, string instead) => text.Length > 0 ? text : instead;

    private sealed record Cause(string Name, double Kg);
}

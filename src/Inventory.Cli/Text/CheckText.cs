namespace Inventory.Cli.Text;

/// <summary>The verdict of a check, and the largest drifts of each kind.</summary>
internal static class CheckText
{
    private const int MostOfAKind = 10;

    public static void Show(Terminal terminal, BaselineCheck check)
    {
        terminal.Line($"{check.Title}. {check.Summary}");
        foreach (var drifts in check.Drifts.GroupBy(drift => drift.Kind))
        {
            terminal.Line();
            ShowDrifts(terminal, drifts.Key, drifts.Take(MostOfAKind));
            if (drifts.Count() > MostOfAKind)
                terminal.Line($"and {drifts.Count() - MostOfAKind:N0} more");
        }

        if (check.Passed)
            return;

        terminal.Line();
        terminal.Line(
            "If this is meant, accept it with --update. To see why it changed, build it and run `inventory diff`."
        );
    }

    private static void ShowDrifts(Terminal terminal, DriftKind kind, IEnumerable<Drift> drifts)
    {
        switch (kind)
        {
            case DriftKind.Definition:
                terminal.Table(["change", "baseline", "now"], drifts.Select(DefinitionRow));
                break;
            case DriftKind.Map:
                terminal.Table(["map of", "pollutant", "baseline", "now", "change"], drifts.Select(MapRow));
                break;
            default:
                terminal.Table(
                    ["region", "sector", "pollutant", ">baseline", ">now", ">change"],
                    drifts.Select(TotalRow)
                );
                break;
        }
    }

    private static string[] DefinitionRow(Drift drift) => [drift.Change, drift.Before, drift.After];

    private static string[] MapRow(Drift drift) =>
        [drift.Sector, drift.Pollutant, drift.Before, drift.After, drift.Change];

    private static string[] TotalRow(Drift drift) =>
        [drift.Region, drift.Sector, drift.Pollutant, drift.Before, drift.After, drift.Change];
}

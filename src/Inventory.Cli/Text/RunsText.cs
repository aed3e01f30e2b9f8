using System.Globalization;

namespace Inventory.Cli.Text;

/// <summary>The runs of a store: as a list, or one in full.</summary>
internal static class RunsText
{
    public static void ShowList(Terminal terminal, IEnumerable<RunInfo> runs) =>
        terminal.Table([">#", "run", "name", "year", "scenario", "started (UTC)", "version"], runs.Select(RunRow));

    public static void ShowDetails(Terminal terminal, RunDetails run)
    {
        terminal.Line($"{Phrase.Title(run.Info)}, started {Started(run.Info)} UTC with version {run.Info.Version}");
        terminal.Line();

        bool IsPartial(BalanceLine line) => run.Gaps.Contains(new EstimateGap(line.Sector, line.Pollutant));
        var rows = run.Balance.Select(line => BalanceRow(line, IsPartial(line)));
        terminal.Table(["sector", "pollutant", ">total", ">on the grid", ">outside"], rows);
        Partial.Explain(terminal, run.Balance.Any(IsPartial));
        terminal.Line();
        terminal.Table(["input", "SHA-256"], run.Inputs.Select(input => new[] { input.Key, input.Value }));
        terminal.Line();

        foreach (string warning in run.Warnings)
            terminal.Line($"Warned   {warning}");
        terminal.Line($"Recipe   {run.Recipe}");
    }

    private static string[] RunRow(RunInfo run) =>
        [$"{run.Number}", run.RunId, run.Name, $"{run.Year}", run.Scenario, Started(run), run.Version];

    private static string[] BalanceRow(BalanceLine line, bool isPartial) =>
        [
            line.Sector,
            line.Pollutant,
            Partial.Mass(line.TotalKg, isPartial),
            Rounded.Mass(line.GriddedKg),
            Rounded.Mass(line.OutsideKg),
        ];

    private static string Started(RunInfo run) =>
        run.Started.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);
}

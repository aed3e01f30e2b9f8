namespace Inventory.Cli.Text;

/// <summary>The summary of one year's build.</summary>
internal static class BuildText
{
    private const int MostPollutants = 20;

    public static void Show(Terminal terminal, EmissionInventory inventory, BuildResult build)
    {
        string sectors = Phrase.Count(inventory.Sectors.Count, "sector");
        string pollutants = Phrase.Count(inventory.Pollutants.Count, "pollutant");
        terminal.Line($"{Phrase.Title(inventory)}: {sectors}, {pollutants}");
        terminal.Line();

        ShowTotals(terminal, inventory, build.Balance);
        terminal.Line();

        string gap = Rounded.Number(build.Balance.Select(line => line.Gap).DefaultIfEmpty().Max(), digits: 2);
        var filesAndFolders = build.Files.Select(file => file.Split('/')[0]).Distinct();
        terminal.Line($"Balance  closes: the largest gap is {gap} of a total, and the limit 1E-09");
        terminal.Files(build.Directory, filesAndFolders);
        terminal.Line($"Run      {build.RunId} in {Phrase.Location(build.Store)}");
    }

    private static void ShowTotals(Terminal terminal, EmissionInventory inventory, IReadOnlyList<BalanceLine> balance)
    {
        var pollutants = inventory.Pollutants;
        var withGap = inventory.Gaps().Select(gap => gap.Pollutant).ToHashSet();
        var byPollutant = balance.ToLookup(line => line.Pollutant);
        var rows = pollutants
            .Take(MostPollutants)
            .Select(name => TotalRow(name, byPollutant[name], withGap.Contains(name)));
        terminal.Table(["pollutant", ">total", ">on the grid", ">outside"], rows);

        if (pollutants.Count > MostPollutants)
            terminal.Line($"and {pollutants.Count - MostPollutants} more in balance.csv");

        Partial.Explain(terminal, withGap.Any(byPollutant.Contains), "completeness.csv lists them.");
    }

    private static string[] TotalRow(string pollutant, IEnumerable<BalanceLine> sectors, bool hasGap)
    {
        if (!sectors.Any())
            return [pollutant, "no estimate", "", ""];

        return
        [
            pollutant,
            Partial.Mass(sectors.Sum(line => line.TotalKg), hasGap),
            Rounded.Mass(sectors.Sum(line => line.GriddedKg)),
            Rounded.Mass(sectors.Sum(line => line.OutsideKg)),
        ];
    }
}

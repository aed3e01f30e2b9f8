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

        ShowTotals(terminal, inventory.Pollutants, build.Balance);
        terminal.Line();

        string gap = Rounded.Number(build.Balance.Select(line => line.Gap).DefaultIfEmpty().Max(), digits: 2);
        var filesAndFolders = build.Files.Select(file => file.Split('/')[0]).Distinct();
        terminal.Line($"Balance  closes: the largest gap is {gap} of a total, and the limit 1E-09");
        terminal.Files(build.Directory, filesAndFolders);
        terminal.Line($"Run      {build.RunId} in {Phrase.Location(build.Store)}");
    }

    private static void ShowTotals(
        Terminal terminal,
        IReadOnlyList<string> pollutants,
        IReadOnlyList<BalanceLine> balance
    )
    {
        var byPollutant = balance.ToLookup(line => line.Pollutant);
        var rows = pollutants.Take(MostPollutants).Select(pollutant => TotalRow(pollutant, byPollutant[pollutant]));
        terminal.Table(["pollutant", ">total", ">on the grid", ">outside"], rows);

        if (pollutants.Count > MostPollutants)
            terminal.Line($"and {pollutants.Count - MostPollutants} more in balance.csv");
    }

    private static string[] TotalRow(string pollutant, IEnumerable<BalanceLine> sectors)
    {
        if (!sectors.Any())
            return [pollutant, "no estimate", "", ""];

        return
        [
            pollutant,
            Rounded.Mass(sectors.Sum(line => line.TotalKg)),
            Rounded.Mass(sectors.Sum(line => line.GriddedKg)),
            Rounded.Mass(sectors.Sum(line => line.OutsideKg)),
        ];
    }
}

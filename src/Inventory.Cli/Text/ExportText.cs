using Inventory.Cli.Commands;

namespace Inventory.Cli.Text;

/// <summary>What an export's files hold, and what they leave out.</summary>
internal static class ExportText
{
    public static void Show(Terminal terminal, Ff10Result ff10, string directory)
    {
        terminal.Table(["pollutant", "unit in the files", ">mass"], ff10.Pollutants.Select(SpeciesRow));
        terminal.Line();
        ShowUnmapped(terminal, ff10.Unmapped);

        string files = string.Join(", ", ff10.Files);
        terminal.Line($"Files    {files} in {Phrase.Location(directory)}: read back, and hold the inventory's mass");
    }

    public static void Show(Terminal terminal, ExportOutcome outcome, string directory)
    {
        var export = outcome.Export;
        if (outcome.IsComplete)
            ShowSpecies(terminal, export);

        string files = $"{Phrase.Count(export.Files.Count, "file")} from {export.Files[0]}";
        terminal.Line($"Files    {files} in {Phrase.Location(directory)}: {StateOfFiles(outcome)}");
        if (outcome.IsComplete)
            ShowCompanions(terminal, export, directory);
    }

    private static string StateOfFiles(ExportOutcome outcome) =>
        outcome switch
        {
            { Part: { } part } => $"part {part.Number} of {part.Count}: {outcome.Written} written and read back",
            { Action: ExportAction.Prepare } => "ready to be written",
            { Action: ExportAction.Verify } => "all are there and hold the inventory's mass",
            _ => $"{outcome.Written} written now; all were read back and hold the inventory's mass",
        };

    private static void ShowSpecies(Terminal terminal, ModelExport export)
    {
        terminal.Table(["species", "unit", ">mass"], export.Species.Select(SpeciesRow));
        terminal.Line();

        string absent = export.AbsentSpecies.Count == 0 ? "none" : string.Join(' ', export.AbsentSpecies);
        terminal.Line($"Absent   of {export.Mechanism}: {absent}");
        ShowUnmapped(terminal, export.Unmapped);
    }

    private static string[] SpeciesRow(ExportedSpecies species) =>
        [species.Variable, species.Unit, Rounded.Mass(species.Kg)];

    private static void ShowUnmapped(Terminal terminal, IReadOnlyList<UnmappedMass> unmapped)
    {
        ShowMasses(terminal, "Unmapped in the year", unmapped.Where(mass => !mass.IsCounted));
        ShowMasses(terminal, "Counted  within other pollutants", unmapped.Where(mass => mass.IsCounted));
    }

    private static void ShowMasses(Terminal terminal, string label, IEnumerable<UnmappedMass> masses)
    {
        var totals = masses
            .GroupBy(mass => mass.Pollutant)
            .Select(pollutant => $"{pollutant.Key} {Rounded.Mass(pollutant.Sum(mass => mass.Kg))}")
            .ToList();
        if (totals.Count > 0)
            terminal.Line($"{label}: {string.Join(", ", totals)}");
    }

    /// <summary>Their names, and the whole of those that are text.</summary>
    private static void ShowCompanions(Terminal terminal, ModelExport export, string directory)
    {
        foreach (string name in export.Companions)
        {
            terminal.Line($"         {name}");
            if (!name.EndsWith(".txt", StringComparison.Ordinal))
                continue;

            foreach (string line in File.ReadAllLines(Path.Combine(directory, name)))
                terminal.Line($"           {line}".TrimEnd());
        }
    }
}

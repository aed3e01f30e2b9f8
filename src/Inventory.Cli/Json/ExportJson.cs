using System.Text.Json.Nodes;
using Inventory.Cli.Commands;

namespace Inventory.Cli.Json;

/// <summary>The results of export, under the names that the record beside the files has.</summary>
internal static class ExportJson
{
    public static JsonObject Of(EmissionInventory inventory, ExportOutcome outcome, ExportModel model, string directory)
    {
        var export = outcome.Export;
        var json = OfFolder(inventory, Nodes.Word(model), directory, export.Files, export.Unmapped);
        json["written"] = outcome.Written;
        json["complete"] = outcome.IsComplete;
        json["companions"] = Nodes.Texts(outcome.IsComplete ? export.Companions : []);
        json["mechanism"] = export.Mechanism;
        json["species"] = Nodes.List(export.Species, species => OfSpecies(species, nameKey: "variable"));
        json["absent_species"] = Nodes.Texts(export.AbsentSpecies);
        return json;
    }

    public static JsonObject Of(EmissionInventory inventory, Ff10Result ff10, string directory)
    {
        var json = OfFolder(inventory, "ff10", directory, ff10.Files, ff10.Unmapped);
        json["pollutants"] = Nodes.List(ff10.Pollutants, pollutant => OfSpecies(pollutant, nameKey: "code"));
        return json;
    }

    private static JsonObject OfFolder(
        EmissionInventory inventory,
        string model,
        string directory,
        IEnumerable<string> files,
        IEnumerable<UnmappedMass> unmapped
    )
    {
        var json = Nodes.Identity(inventory);
        json["model"] = model;
        json["directory"] = Path.GetFullPath(directory);
        json["files"] = Nodes.Texts(files);
        json["unmapped"] = Nodes.List(unmapped, OfUnmapped);
        return json;
    }

    private static JsonObject OfSpecies(ExportedSpecies species, string nameKey) =>
        new()
        {
            [nameKey] = species.Variable,
            ["unit"] = species.Unit,
            ["kg"] = species.Kg,
        };

    private static JsonObject OfUnmapped(UnmappedMass mass) =>
        new()
        {
            ["pollutant"] = mass.Pollutant,
            ["kg"] = mass.Kg,
            ["reason"] = mass.Reason,
            ["counted"] = mass.IsCounted,
        };
}

using System.Text.Json.Nodes;
using static Inventory.Cli.Json.Document;

namespace Inventory.Cli.Json;

/// <summary>The results of export, under the names that the record beside the files has.</summary>
internal static class ExportResults
{
    /// <param name="inventory">That the files are of.</param>
    /// <param name="model">Its export.</param>
    /// <param name="options">That it was made with.</param>
    /// <param name="directory">Of the files.</param>
    /// <param name="written">How many data files were made now.</param>
    /// <param name="whole">Whether all files are known to be there, with their companions.</param>
    public static JsonObject Of(
        EmissionInventory inventory,
        ModelExport model,
        ExportOptions options,
        string directory,
        int written,
        bool whole
    ) =>
        Folder(inventory, Word(options.Model), directory, model.Files, model.Unmapped)
            .With(
                new()
                {
                    ["written"] = written,
                    ["complete"] = whole,
                    ["companions"] = Texts(whole ? model.Companions : []),
                    ["mechanism"] = model.Mechanism,
                    ["species"] = List(model.Species, s => new JsonObject
                    {
                        ["variable"] = s.Variable,
                        ["unit"] = s.Unit,
                        ["kg"] = s.Kg,
                    }),
                    ["absent_species"] = Texts(model.AbsentSpecies),
                }
            );

    public static JsonObject Of(EmissionInventory inventory, Ff10Result result, string directory) =>
        Folder(inventory, "ff10", directory, result.Files, result.Unmapped)
            .With(new() { ["pollutants"] = List(result.Pollutants, p => new JsonObject
                    {
                        ["code"] = p.Variable,
                        ["unit"] = p.Unit,
                        ["kg"] = p.Kg,
                    }) });

    private static JsonObject Folder(
        EmissionInventory inventory,
        string model,
        string directory,
        IEnumerable<string> files,
        IEnumerable<UnmappedMass> unmapped
    ) =>
        RunResults
            .Identity(inventory)
            .With(
                new()
                {
                    ["model"] = model,
                    ["directory"] = Path.GetFullPath(directory),
                    ["files"] = Texts(files),
                    ["unmapped"] = List(unmapped, u => new JsonObject
                    {
                        ["pollutant"] = u.Pollutant,
                        ["kg"] = u.Kg,
                        ["reason"] = u.Reason,
                        ["counted"] = u.IsCounted,
                    }),
                }
            );
}

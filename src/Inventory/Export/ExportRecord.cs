using System.Globalization;
using System.Text.Json.Nodes;
using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Formats.Json;

namespace Inventory.Export;

/// <summary>export.json. It has no clock time, so the folder is the same wherever and whenever it is made.</summary>
internal static class ExportRecord
{
    public const string FileName = "export.json";
    public const string ModelKey = "model";
    public const string FingerprintKey = "fingerprint";
    public const string FilesKey = "files";

    /// <param name="plan">What was written.</param>
    /// <param name="call">Its warnings are recorded.</param>
    public static JsonObject Of(ExportPlan plan, Call call)
    {
        var content = plan.Content;
        var json = RunJson.Of(plan.Compilation, call, plan.InputFiles);
        json[ModelKey] = plan.Model.Name;
        json["mechanism"] = content.Speciation.Mechanism;
        json["start"] = content.Days.First.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        json["days"] = content.Days.Count;
        json[FingerprintKey] = content.Fingerprint;
        json[FilesKey] = plan.Files.ToJsonArray(file => file.Name);
        json["species"] = plan.Species.ToJsonArray(Species);
        json["absent_species"] = content.Speciation.Absent.ToJsonArray();
        json["unmapped"] = UnmappedJson.Of(content.Speciation.Unmapped);
        return json;
    }

    private static JsonObject Species(ExportedSpecies species) =>
        new()
        {
            ["variable"] = species.Variable,
            ["unit"] = species.Unit,
            ["kg"] = species.Kg,
        };
}

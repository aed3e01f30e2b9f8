using System.Text;
using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Recipes;

namespace Inventory.Export;

/// <summary>All that an export will write, worked out and checked before any of it is.</summary>
internal sealed record ExportPlan
{
    public required Compilation Compilation { get; init; }

    /// <summary>The call that made it. It has ended, and only its warnings and threads are of use.</summary>
    public required Call Planning { get; init; }

    /// <summary>The inventory's, and the mechanism's table.</summary>
    public required InputFiles InputFiles { get; init; }

    public required TargetModel Model { get; init; }

    public required ModelFormat Format { get; init; }

    /// <summary>The data files, in the order of time.</summary>
    public required List<ModelFile> Files { get; init; }

    public IEnumerable<string> InputPaths =>
        InputFiles.All.Select(file => Path.Combine(Compilation.Recipe.Directory, file.Name.Replace('\\', '/')));

    public ModelContent Content => Format.Content;

    /// <summary>Worked out when first asked for, since it goes through every record.</summary>
    public IReadOnlyList<ExportedSpecies> Species => field ??= Format.MassesIn(Files);

    /// <exception cref="InputException">The options, the grid or the species do not suit the model.</exception>
    public static ExportPlan Of(Compilation inventory, ExportOptions options, Call call)
    {
        var settings = inventory.Settings;
        var problems = call.Problems;
        var model = TargetModels.Of(options.Model);
        var days = ExportDays.Of(options, settings.Year);

        ExportChecks.CheckOptions(options, days, problems);
        ExportChecks.CheckGrid(model, inventory.Field.Grid, settings.Grid.Origin, problems);
        problems.ThrowIfErrors();

        var inputFiles = inventory.Inputs.Files.Copy();
        var speciation = SpeciationChoice.Of(inventory, model, options.Mechanism, inputFiles, call);
        var releases = new ReleaseAllocation(speciation, inventory.Inputs.Timing, settings.Height, call);
        var field = releases.Of(inventory.Ledger, inventory.Field);
        ExportChecks.CheckSpecies(speciation, inventory.Ledger.Pollutants, problems);
        problems.ThrowIfErrors();

        string choices = $"{model.Id} {speciation.Mechanism} {model.FingerprintPart(options, days)}";
        string fingerprint = FingerprintOf(settings, inputFiles, choices);
        var content = new ModelContent(settings.Name, speciation, field, days, fingerprint);
        var format = model.FormatOf(content, options, inventory);
        var files = format.Files().ToList();

        model.Caution(field.Grid, settings, problems);
        ExportCautions.WarnOfOtherYears(files, settings.Year, call);
        ExportCautions.WarnOfUnmapped(speciation, problems);
        call.Conclude();

        return new ExportPlan
        {
            Compilation = inventory,
            Planning = call,
            InputFiles = inputFiles,
            Model = model,
            Format = format,
            Files = files,
        };
    }

    /// <summary>The recipe counts by its resolved settings and not by its file, which is the first.</summary>
    private static string FingerprintOf(RecipeSettings settings, InputFiles files, string choices)
    {
        // Accepting a warning changes no value.
        var resolved = settings.Resolved.DeepClone().AsObject();
        resolved.Remove("warnings");

        string hashes = string.Join(' ', files.All.Skip(1).Select(file => file.Sha256));
        string text = $"{Product.Version} {resolved.ToJsonString()} {hashes} {settings.Scenario} {choices}";
        return InputFile.Of("", Encoding.UTF8.GetBytes(text)).Sha256;
    }
}

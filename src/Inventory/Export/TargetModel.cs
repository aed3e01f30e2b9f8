using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Recipes;
using Inventory.Space.Grids;

namespace Inventory.Export;

/// <summary>
/// A model that takes gridded netCDF files: what it asks of an export, and what it assumes.
/// Each has a folder of its own, and a line in <see cref="TargetModels"/>.
/// </summary>
internal abstract class TargetModel
{
    public abstract ExportModel Id { get; }

    /// <summary>As mechanism tables and export.json spell it.</summary>
    public string Name => Id.ToString().ToLowerInvariant();

    public abstract string DefaultMechanism { get; }

    /// <summary>What the name of every data file starts with.</summary>
    public abstract string FilePrefix { get; }

    /// <summary>Words in the header of every data file, which tell it from another model's of the same name.</summary>
    public abstract string HeaderMark { get; }

    /// <summary>
    /// Checks the options that belong to this model. It is asked whichever model is chosen,
    /// so that it can refuse them to the others.
    /// </summary>
    public virtual void CheckOwnOptions(ExportOptions options, ProblemList problems) { }

    public virtual void CheckGrid(Grid grid, Origin gridOrigin, ProblemList problems) { }

    /// <summary>Whatever changes the values in a file and shows in neither its name nor the inputs.</summary>
    public virtual string FingerprintPart(ExportOptions options, ExportDays days) => "";

    public abstract ModelFormat FormatOf(ModelContent content, ExportOptions options, Compilation inventory);

    /// <summary>Warns of what the modeller should know before the model is run.</summary>
    public virtual void Caution(Grid grid, RecipeSettings settings, ProblemList problems) { }
}

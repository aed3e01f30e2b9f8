using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Recipes;
using Inventory.Space.Grids;

namespace Inventory.Export.Cmaq;

/// <summary>CMAQ, which reads I/O API files.</summary>
internal sealed class CmaqModel : TargetModel
{
    /// <summary>The VGTYP of metres above the ground.</summary>
    private const int HeightAboveGround = 6;

    /// <summary>The I/O API's missing integer.</summary>
    private const int Missing = -9999;

    public override ExportModel Id => ExportModel.Cmaq;

    public override string DefaultMechanism => "cb6-ae7";

    public override string FilePrefix => CmaqFormat.FilePrefix;

    public override string HeaderMark => "VAR-LIST";

    public override ModelFormat FormatOf(ModelContent content, ExportOptions options, Compilation inventory) =>
        new CmaqFormat(content, LevelsOf(inventory.Settings.Height));

    public override void Caution(Grid grid, RecipeSettings settings, ProblemList problems)
    {
        if (grid is { Projection: not null, Domain.GridName.Length: 0 })
        {
            problems.Warn(
                WarningCode.ModelGrid,
                settings.Grid.Origin,
                "The grid is WRF's whole domain, with MCIP's default origin. If MCIP trims the boundary "
                    + "or is given another reference latitude, use its GRIDDESC in the recipe instead."
            );
        }

        if (settings.Height is { Layers: > 1, Cmaq: null })
        {
            problems.Warn(
                WarningCode.ModelLevels,
                settings.Height.Origin,
                "CMAQ takes the layers by their number, and expects the levels of its meteorology in the header. "
                    + "Copy those into `vgtyp`, `vgtop` and `vglvls` under [height]."
            );
        }
    }

    /// <summary>The meteorology's if the recipe has them, or else the tops of the layers, or else none.</summary>
    private static CmaqLevels LevelsOf(HeightSettings height)
    {
        if (height.Cmaq is { } ofMeteorology)
            return ofMeteorology;

        return height.Tops.Count > 0
            ? new CmaqLevels(HeightAboveGround, Top: 0, [0, .. height.Tops])
            : new CmaqLevels(Missing, Top: 0, [.. new double[height.Layers + 1]]);
    }
}

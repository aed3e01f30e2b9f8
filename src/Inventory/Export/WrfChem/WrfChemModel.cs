using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Recipes;
using Inventory.Space.Grids;

namespace Inventory.Export.WrfChem;

/// <summary>WRF-Chem, which reads wrfchemi files.</summary>
internal sealed class WrfChemModel : TargetModel
{
    public override ExportModel Id => ExportModel.WrfChem;

    public override string DefaultMechanism => "radm2-sorgam";

    public override string FilePrefix => WrfChemFormat.FilePrefix;

    public override string HeaderMark => "EMISSIONS PREPROCESSOR";

    public override void CheckOwnOptions(ExportOptions options, ProblemList problems)
    {
        var style = StyleOf(options);
        bool isKnownStyle = style is WrfStyle.MeanDay or WrfStyle.Dated;
        bool areSet = style != WrfStyle.Dated || options.NoColons;
        if (!isKnownStyle || (areSet && options.Model != Id))
        {
            problems.Error(
                new Origin(OptionNames.WrfStyle),
                $"The style is 1 or 2, and like {OptionNames.NoColons} it is for {OptionNames.WrfChem} alone."
            );
        }
    }

    /// <summary>A mean day depends on which days it is the mean of; a dated file does not.</summary>
    public override string FingerprintPart(ExportOptions options, ExportDays days) =>
        StyleOf(options) == WrfStyle.MeanDay ? $"{days.First:s} {days.Count}" : "";

    public override ModelFormat FormatOf(ModelContent content, ExportOptions options, Compilation inventory) =>
        new WrfChemFormat(content, StyleOf(options), noColons: options.NoColons || OperatingSystem.IsWindows());

    public override void Caution(Grid grid, RecipeSettings settings, ProblemList problems)
    {
        if (grid.Domain.WrfAttributes.Any(attribute => attribute.Name == "MMINLU"))
            return;

        problems.Warn(
            WarningCode.ModelGrid,
            settings.Grid.Origin,
            "The grid does not come from geo_em or wrfinput, so the files have no MMINLU, ISWATER "
                + "or other land-use attributes, and WRF resets those when it reads them. "
                + "Name one of these files as `wrf` under [grid]."
        );
    }

    private static WrfStyle StyleOf(ExportOptions options) => (WrfStyle)options.WrfStyle;
}

using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Space.Grids;

namespace Inventory.Export.Hemco;

/// <summary>HEMCO, which reads COARDS files for GEOS-Chem.</summary>
internal sealed class HemcoModel : TargetModel
{
    public override ExportModel Id => ExportModel.Hemco;

    public override string DefaultMechanism => "geos-chem";

    public override string FilePrefix => HemcoFormat.FilePrefix;

    public override string HeaderMark => "COARDS";

    public override void CheckOwnOptions(ExportOptions options, ProblemList problems)
    {
        if (options.Model == Id || options.Frequency == ExportFrequency.Hourly)
            return;

        problems.Error(new Origin(OptionNames.Frequency), "Only HEMCO takes monthly or annual files. Leave it out.");
    }

    public override void CheckGrid(Grid grid, Origin gridOrigin, ProblemList problems)
    {
        if (grid is { Projection: null, Columns: >= 2, Rows: >= 2 })
            return;

        problems.Error(
            gridOrigin,
            "HEMCO needs a longitude-latitude grid with at least two cells each way. "
                + "Give `bounds` and `resolution` under [grid]."
        );
    }

    public override ModelFormat FormatOf(ModelContent content, ExportOptions options, Compilation inventory) =>
        new HemcoFormat(content, options.Frequency, new HemcoMask(content, inventory.Ledger, inventory.Regions));
}

using Inventory.Export.Cmaq;
using Inventory.Export.Hemco;
using Inventory.Export.WrfChem;

namespace Inventory.Export;

internal static class TargetModels
{
    /// <summary>Their options are checked in this order.</summary>
    public static IReadOnlyList<TargetModel> All { get; } = [new CmaqModel(), new WrfChemModel(), new HemcoModel()];

    public static TargetModel Of(ExportModel id) =>
        All.FirstOrDefault(model => model.Id == id)
        ?? throw new ArgumentOutOfRangeException(nameof(id), id, "There is no such model.");
}

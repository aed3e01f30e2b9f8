using Inventory.Diagnostics;
using Inventory.Keys;

namespace Inventory.Sources;

/// <summary>The fuel that a source needs after its changes of stove, over what it needed before them.</summary>
/// <param name="Ratio">The product of their <c>fuel_use</c>.</param>
/// <param name="Origin">The last row that changed it.</param>
internal sealed record FuelUse(double Ratio, Origin Origin)
{
    /// <summary>The warning that it is not applied, because some figure of the source holds the saving.</summary>
    public Problem HeldAlready(Key source, string figure) =>
        WarningCode.FuelUseNotApplied.At(
            Origin,
            $"fuel_use changes the fuel and not what is made with it. {source.FuelAndTechnology} has {figure}, "
                + "which is taken to hold the saving already. Leave fuel_use blank if so; if not, correct that figure."
        );
}

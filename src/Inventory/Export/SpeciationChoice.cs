using Inventory.Chemistry;
using Inventory.Chemistry.Smoke;
using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Files;

namespace Inventory.Export;

/// <summary>An inventory in the species of the mechanism that is chosen for a model.</summary>
internal static class SpeciationChoice
{
    /// <param name="inventory">What is speciated.</param>
    /// <param name="model">That the mechanism must be for.</param>
    /// <param name="asked">The mechanism that the options name, if any.</param>
    /// <param name="files">Records the mechanism's table.</param>
    /// <param name="call">Receives the problems, and may be cancelled.</param>
    /// <exception cref="InputException">The mechanism cannot be used.</exception>
    public static Speciation Of(Compilation inventory, TargetModel model, string? asked, InputFiles files, Call call)
    {
        var inputs = inventory.Inputs;
        var reader = inputs.Tables.For(files, call.Problems);
        var mechanism = new MechanismChoice(inputs.Species, reader).For(model, asked);
        var partNames = MechanismTable.ReadBuiltIn(SmokeProfiles.UsualMechanism, reader, inputs.Species.Known);

        var splitter = new SourceSplitter(mechanism, partNames, inputs.Species, inputs.Method.Factors, call.Problems);
        return new LedgerSplitter(splitter, inputs.Species.VariesByRegion).Split(inventory.Ledger, call.Cancellation);
    }
}

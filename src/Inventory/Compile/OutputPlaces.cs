using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Publishing;

namespace Inventory.Compile;

/// <summary>Keeps an inventory's outputs off its own inputs and its store.</summary>
internal static class OutputPlaces
{
    public static ProtectedFiles ProtectedFiles(this Compilation inventory, params IEnumerable<string> otherInputs) =>
        new([.. inventory.InputPaths, .. otherInputs], inventory.Inputs.StorePath);

    /// <param name="inventory">Whose outputs they are.</param>
    /// <param name="directory">The folder.</param>
    /// <param name="record">The name of the command's JSON record.</param>
    /// <param name="call">Told of a wait for the folder, which it can end.</param>
    public static OutputFolder OpenFolder(this Compilation inventory, string directory, string record, Call call) =>
        new(directory, record, Waiting.Of(call)) { Protected = inventory.ProtectedFiles() };
}

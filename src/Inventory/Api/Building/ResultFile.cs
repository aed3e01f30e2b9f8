using Inventory.Files;
using Inventory.Outputs.Results;

namespace Inventory;

/// <summary>An output that stands alone. It is written beside its place and renamed: whole or not at all.</summary>
/// <remarks>For the library's own kinds of result, <see cref="ResultTarget"/> also spares every other file.</remarks>
public static class ResultFile
{
    /// <summary>Writes a file, or leaves the one that is there as it was.</summary>
    /// <param name="path">A link is followed, and a missing folder made.</param>
    /// <param name="write">Gives the content.</param>
    /// <param name="inputs">Files that must not be replaced.</param>
    /// <exception cref="InputException">The path holds an input or a store, or cannot be an ordinary file.</exception>
    public static void Write(string path, Action<Stream> write, params IEnumerable<string> inputs)
    {
        ArgumentNullException.ThrowIfNull(write);
        WholeFile.RequireOrdinary(path);
        ProtectedFiles.StoresOnly.Refuse(path, ResultGuard.Remedy);
        WholeFile.Write(path, write, inputs);
    }
}

using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Store;

namespace Inventory.Outputs.Results;

/// <summary>Lets a result that stands alone replace nothing but an earlier one of its kind.</summary>
internal sealed class ResultGuard(ProtectedFiles protectedFiles, Waiting waiting)
{
    public const string Remedy = "Choose another name for the output.";

    /// <summary>For a result of an inventory, written after its call has ended.</summary>
    public static ResultGuard Of(Compilation inventory, params IEnumerable<string> otherInputs) =>
        new(inventory.ProtectedFiles(otherInputs), Waiting.Of(inventory.Options.Progress, CancellationToken.None));

    public void Write(string path, ResultKind kind, Action<Stream> write)
    {
        Check(path, kind);
        WholeFile.Write(path, write);
    }

    /// <exception cref="InputException">The path holds something else, or cannot be an ordinary file.</exception>
    public void Check(string path, ResultKind kind)
    {
        WholeFile.RequireOrdinary(path);
        protectedFiles.Refuse(path, Remedy);
        if (!File.Exists(RealPath.Of(path)))
            return;

        if (UseAsInput(path) is { } use)
        {
            throw new InputException(
                new Origin(path),
                $"This is an input, as {use}, and is left alone. Choose another name for the output, or move it away."
            );
        }

        if (!ResultOpenings.IsEmptyOrOfKind(path, kind))
        {
            throw new InputException(
                new Origin(path),
                $"This is not an earlier {ResultOpenings.Describe(kind)}, so it is left alone. "
                    + "Choose another name for the output, or move it away."
            );
        }
    }

    /// <summary>Why a file counts as an input though this command does not read it; null if it does not.</summary>
    private string? UseAsInput(string path)
    {
        var folders = FoldersNear(path);
        var recipes = folders.SelectMany(NearbyRecipes.In);
        if (recipes.FirstOrDefault(recipe => NearbyRecipes.Names(recipe, path)) is { } namingRecipe)
            return $"{namingRecipe} names it";

        var usualStores = folders.Select(folder => Path.Combine(folder, StoreFile.DefaultName));
        var stores = usualStores.Prepend(protectedFiles.Store).OfType<string>().Distinct();
        string? recordingStore = stores.FirstOrDefault(store => RecordedInputs.Include(store, path, waiting));
        return recordingStore is null ? null : $"a run or an import in {recordingStore} read it";
    }

    /// <summary>The file's folder and those above it, the store's, and the working folder.</summary>
    private List<string> FoldersNear(string path)
    {
        List<string> folders = [.. FoldersAbove(Path.GetFullPath(path)), .. FoldersAbove(RealPath.Of(path))];
        if (Path.GetDirectoryName(protectedFiles.Store) is { } ofStore)
            folders.Add(ofStore);

        folders.Add(Environment.CurrentDirectory);
        return [.. folders.Distinct()];
    }

    private static IEnumerable<string> FoldersAbove(string path)
    {
        while (Path.GetDirectoryName(path) is { } folder)
        {
            yield return folder;
            path = folder;
        }
    }
}

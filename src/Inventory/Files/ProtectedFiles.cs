namespace Inventory.Files;

/// <summary>What no output may replace or remove: the inputs of a command, and any store with its journal.</summary>
internal sealed class ProtectedFiles
{
    private readonly HashSet<string> _inputs;
    private readonly HashSet<string> _ofStore;

    /// <param name="inputs">The recipe, and the files that were read.</param>
    /// <param name="store">The command's own, which need not be there yet; null if it has none.</param>
    public ProtectedFiles(IEnumerable<string> inputs, string? store)
    {
        _inputs = new HashSet<string>(inputs.Where(RealPath.IsPossible).Select(RealPath.Of), RealPath.Comparer);

        Store = store is not null && RealPath.IsPossible(store) ? RealPath.Of(store) : null;
        _ofStore = new HashSet<string>(Store is null ? [] : Databases.PathsOf(Store), RealPath.Comparer);
    }

    public static ProtectedFiles StoresOnly { get; } = new([], store: null);

    /// <summary>The real path of the command's store.</summary>
    public string? Store { get; }

    /// <summary>What stands at a path, such as "an input"; null if it is nothing to protect.</summary>
    public string? RoleOf(string path)
    {
        string real = RealPath.Of(path);
        if (_inputs.Contains(real))
            return "an input";
        if (_ofStore.Contains(real))
            return "the place of the store or its journal";

        return Databases.IsOne(real) || Databases.IsJournal(real) ? "a database or its journal" : null;
    }

    /// <param name="path">That of an output.</param>
    /// <param name="remedy">A sentence.</param>
    /// <exception cref="InputException">The path is protected.</exception>
    public void Refuse(string path, string remedy)
    {
        if (RoleOf(path) is { } role)
            throw new InputException(new Origin(path), $"This is {role}, and is left alone. {remedy}");
    }
}

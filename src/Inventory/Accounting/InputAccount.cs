namespace Inventory.Accounting;

/// <summary>The rows that a reader found in one input, and what became of each.</summary>
/// <param name="number">Its place among the inputs of the run, from 0.</param>
/// <param name="file">As messages name it.</param>
internal sealed class InputAccount(int number, string file)
{
    private readonly List<RowUse> _uses = [];
    private readonly List<int> _lines = [];

    public int Number => number;

    public string File => file;

    /// <summary>
    /// A library holds far more than any one recipe needs, so its unused rows are no cause for a warning.
    /// </summary>
    public bool IsLibrary { get; init; }

    /// <summary>What to tell the user of rows that nothing claims: the likely cause, and the remedy.</summary>
    public string WhenUnused { get; init; } = "Check them, or remove them.";

    public int HeaderLine { get; init; }

    public List<IgnoredColumn> IgnoredColumns { get; } = [];

    public int Rows => _uses.Count;

    public RowUse this[int row]
    {
        get => _uses[row];
        set => _uses[row] = value;
    }

    /// <param name="line">Where the row stands; 0 if the input has no lines.</param>
    public RowId Add(int line)
    {
        _uses.Add(RowUse.Unclaimed);
        _lines.Add(line);
        return new RowId(this, Rows - 1);
    }

    public int Count(RowUse use) => _uses.Count(claimed => claimed == use);

    public List<int> UnclaimedLines() => [.. _lines.Where((_, row) => _uses[row] == RowUse.Unclaimed)];
}

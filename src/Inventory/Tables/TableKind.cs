namespace Inventory.Tables;

/// <summary>The columns that a kind of table needs, and those that it may have.</summary>
internal sealed record TableKind(string Name, string[] Needs, string[] MayHave)
{
    public IEnumerable<string> Columns => Needs.Concat(MayHave);

    /// <summary>Whether the recipe may say, by `years`, how its rows reach the years between theirs.</summary>
    public bool TakesYears { get; init; }

    /// <summary>What to tell the user of rows that no stage claims: the likely cause, and the remedy.</summary>
    public string WhenUnused { get; init; } = "Check them, or remove them.";
}

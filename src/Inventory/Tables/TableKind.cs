namespace Inventory.Tables;

/// <summary>The columns that a kind of table needs, and those that it may have.</summary>
internal sealed record TableKind(string Name, string[] Needs, string[] MayHave)
{
    public IEnumerable<string> Columns => Needs.Concat(MayHave);
}

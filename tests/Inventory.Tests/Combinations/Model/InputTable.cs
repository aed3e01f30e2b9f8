namespace Inventory.Tests.Combinations;

/// <summary>One file, with what the recipe says of the years between its rows.</summary>
internal sealed record InputTable(TableKind Kind, string File, IReadOnlyList<Row> Rows, string Years = "")
{
    public bool IsOfScenario { get; init; }

    public bool IsStep => Kind is TableKind.Split or TableKind.Scale or TableKind.Control;
}

namespace Inventory;

/// <summary>A line of unstated.csv: the inputs of one kind in one file that state no uncertainty.</summary>
/// <param name="Input">The first of them. Several are named by the keys that they share.</param>
/// <param name="Count">Their number.</param>
/// <param name="Lines">As in <c>2 to 401; 405</c>.</param>
public sealed record UnstatedGroup(UncertainInput Input, int Count, string Lines);

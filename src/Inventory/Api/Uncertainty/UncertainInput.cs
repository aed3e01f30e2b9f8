namespace Inventory;

/// <summary>An input row, or a group of correlated rows.</summary>
/// <param name="Kind">activity, split, scale, property or factor.</param>
/// <param name="Name">What it is of.</param>
/// <param name="Origin">Where it stands.</param>
public sealed record UncertainInput(string Kind, string Name, Origin Origin);

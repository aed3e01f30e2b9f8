namespace Inventory;

/// <summary>An input row that differs between two runs.</summary>
/// <param name="Kind">activity, step, control, factor or proxy.</param>
/// <param name="What">Its keys.</param>
/// <param name="Before">Empty if the row is new.</param>
/// <param name="After">Empty if the row is gone.</param>
/// <param name="Origin">Where it stands in the second run or, if it is gone, where it stood.</param>
public sealed record ChangedInput(string Kind, string What, string Before, string After, Origin Origin);

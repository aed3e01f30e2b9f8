namespace Inventory.Quantities;

/// <summary>A row that went into a value made from several, such as an interpolated one.</summary>
/// <param name="Row">It may be made of parts in turn.</param>
/// <param name="Amount">
/// What it adds to that value. The parts add up to it, and one that is taken out is negative.
/// </param>
internal sealed record Part<T>(T Row, double Amount);

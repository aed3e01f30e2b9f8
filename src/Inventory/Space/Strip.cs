namespace Inventory.Space;

/// <summary>
/// Neighbouring cells of one row. Their shares are the weights from <paramref name="Offset"/> on,
/// or, if <paramref name="IsConstant"/>, the one weight at that offset for each of them.
/// </summary>
internal readonly record struct Strip(int Row, int Column, int Length, int Offset, bool IsConstant);

namespace Inventory.Gridding;

/// <summary>
/// The kernel's unit of work: values[Start..+Length] = kg × weights[Offset..], or × weights[Offset] throughout if
/// constant. The first stroke over a cell stores and later ones add, so a buffer is never cleared.
/// Unlike a strip it has no row: it counts a tile's packed values, and so may go on over gaps and into the next row.
/// </summary>
internal readonly record struct Stroke(int Start, int Length, int Offset, bool IsConstant, bool Adds)
{
    public bool IsContinuedBy(Stroke next) =>
        !IsConstant
        && !next.IsConstant
        && Adds == next.Adds
        && next.Start == Start + Length
        && next.Offset == Offset + Length;
}

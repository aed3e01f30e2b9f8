namespace Inventory.Quantities;

/// <summary>
/// A number, or the notation key that stands in its place. With a key, the value is 0 and adds nothing to a sum.
/// </summary>
internal readonly record struct Figure(double Value, Notation Notation = Notation.None)
{
    public static Figure NotEstimated => Key(Notation.NE);

    public bool IsNumber => Notation == Notation.None;

    public double? Number => IsNumber ? Value : null;

    public string KeyText => IsNumber ? "" : Notation.ToString();

    public static Figure Key(Notation notation) => new(0, notation);

    public static implicit operator Figure(double value) => new(value);

    /// <summary>The left side's key wins: activity that does not occur emits nothing, whatever its factor.</summary>
    public static Figure operator *(Figure left, Figure right)
    {
        if (!left.IsNumber)
            return left;

        return right.IsNumber ? left.Value * right.Value : right;
    }

    /// <summary>The sum of what is estimated; of two keys, the one that admits to more missing mass.</summary>
    public static Figure operator +(Figure left, Figure right)
    {
        if (left.IsNumber || right.IsNumber)
            return left.Value + right.Value;

        return left.Notation < right.Notation ? left : right;
    }
}

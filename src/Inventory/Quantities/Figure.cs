namespace Inventory.Quantities;

/// <summary>
/// A number, or the notation key that stands in its place. With a key, the value is 0 and adds nothing to a sum.
/// </summary>
internal readonly record struct Figure(double Value, Notation Notation = Notation.None)
{
    public static Figure NotEstimated => Key(Notation.NE);

    /// <summary>Whether this is a sum that leaves out parts which are NE or C.</summary>
    public bool IsPartial { get; init; }

    public bool IsNumber => Notation == Notation.None;

    /// <summary>Whether there may be mass that the value does not hold.</summary>
    public bool HasGap => IsPartial || Notation is Notation.NE or Notation.C;

    public double? Number => IsNumber ? Value : null;

    public string KeyText => IsNumber ? "" : Notation.ToString();

    public static Figure Key(Notation notation) => new(0, notation);

    public static implicit operator Figure(double value) => new(value);

    /// <summary>The left side's key wins: activity that does not occur emits nothing, whatever its factor.</summary>
    public static Figure operator *(Figure a, Figure b)
    {
        if (!a.IsNumber)
            return a;

        return b.IsNumber ? new Figure(a.Value * b.Value) { IsPartial = a.IsPartial || b.IsPartial } : b;
    }

    /// <summary>The sum of what is estimated; of two keys, the one that admits to more missing mass.</summary>
    public static Figure operator +(Figure a, Figure b)
    {
        if (a.IsNumber || b.IsNumber)
            return new Figure(a.Value + b.Value) { IsPartial = a.HasGap || b.HasGap };

        return a.Notation < b.Notation ? a : b;
    }
}

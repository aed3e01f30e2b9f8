namespace Inventory.Tests.Combinations;

/// <summary>A number or a notation key.</summary>
internal sealed record Quantity(double Number, string Notation = "")
{
    /// <summary>NE for want of a row or a factor, which completeness tells from a stated NE.</summary>
    public static readonly Quantity Missing = new(0, "missing");

    /// <summary>A gap that is filled with NO, NA or IE. The totals may show that key, or have no row.</summary>
    public Quantity OrNoRow => this with { Notation = Notation + "|no row" };

    public bool IsNumber => Notation == "";

    public bool IsGap => Notation is "NE" or "C" or "missing";

    /// <summary>Whether it can be an end of a straight line.</summary>
    public bool IsNumberOrNo => Notation is "" or "NO";

    public Quantity Times(double factor) => this with { Number = Number * factor };
}

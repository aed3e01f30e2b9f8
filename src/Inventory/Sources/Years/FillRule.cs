namespace Inventory.Sources.Years;

internal enum FillRule
{
    /// <summary>On the straight line between the nearest years before and after.</summary>
    Interpolate,

    /// <summary>The value of the nearest earlier year or, before the series starts, of its first.</summary>
    Carry,

    /// <summary>The nearest year's value, times the change of another series since then.</summary>
    Surrogate,
}

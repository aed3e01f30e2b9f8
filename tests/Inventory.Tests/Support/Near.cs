namespace Inventory.Tests;

internal static class Near
{
    /// <summary>Within a share of the expected value.</summary>
    public static void Equal(double expected, double? actual, double relative = 1e-12) =>
        Assert.True(
            actual is { } value && Math.Abs(value - expected) <= relative * Math.Abs(expected),
            $"Expected {expected:R} within {relative}, got {actual:R}."
        );
}

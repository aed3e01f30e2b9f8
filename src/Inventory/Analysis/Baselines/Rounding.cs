using Inventory.Diagnostics;

namespace Inventory.Analysis.Baselines;

/// <summary>Numbers as a baseline keeps them. Adding 0 turns -0, which would show in the file, into 0.</summary>
internal static class Rounding
{
    public static double ToDigits(double value, int digits) => Wording.Significant(value, digits) + 0.0;

    public static double ToDecimals(double value, int decimals) => Math.Round(value, decimals) + 0.0;
}

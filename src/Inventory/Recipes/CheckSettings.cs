namespace Inventory.Recipes;

/// <summary>How far an inventory may drift from its baseline.</summary>
/// <param name="Relative">Of each total.</param>
/// <param name="AbsoluteKg">A total may change by this much, however small it is.</param>
/// <param name="Moved">The share of a sector's mass that may lie in other cells.</param>
/// <param name="ShiftCells">How far a sector's centre of mass may go.</param>
internal sealed record CheckSettings(double Relative, double AbsoluteKg, double Moved, double ShiftCells)
{
    public static CheckSettings Read(Section section) =>
        new(
            ReadShare(section, "relative", fallback: 1e-8),
            ReadAmount(section, "absolute_kg", fallback: 0),
            ReadShare(section, "moved", fallback: 1e-8),
            ReadAmount(section, "shift_cells", fallback: 1e-4)
        );

    private static double ReadShare(Section section, string key, double fallback)
    {
        double share = section.Number(key) ?? fallback;
        if (share is < 0 or > 1)
            section.Error(key, $"check.{key} must be from 0 to 1, as in 0.01 for 1%.");
        return share;
    }

    private static double ReadAmount(Section section, string key, double fallback)
    {
        double amount = section.Number(key) ?? fallback;
        if (amount < 0)
            section.Error(key, $"check.{key} must be 0 or more.");
        return amount;
    }
}

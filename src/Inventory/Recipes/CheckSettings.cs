namespace Inventory.Recipes;

/// <summary>How far an inventory may drift from its baseline.</summary>
/// <param name="Relative">Of each total.</param>
/// <param name="AbsoluteKg">A total may change by this much, however small it is.</param>
/// <param name="Moved">The share of a sector's mass that may lie in other cells.</param>
/// <param name="ShiftCells">How far a sector's centre of mass may go.</param>
internal sealed record CheckSettings(double Relative, double AbsoluteKg, double Moved, double ShiftCells)
{
    public static CheckSettings Read(Section s)
    {
        double Tolerance(string key, double fallback, bool isShare)
        {
            double value = s.Number(key) ?? fallback;
            if (value < 0 || (isShare && value > 1))
                s.Error(
                    key,
                    isShare ? $"check.{key} must be from 0 to 1, as in 0.01 for 1%." : $"check.{key} must be 0 or more."
                );
            return value;
        }
        return new(
            Tolerance("relative", 1e-8, true),
            Tolerance("absolute_kg", 0, false),
            Tolerance("moved", 1e-8, true),
            Tolerance("shift_cells", 1e-4, false)
        );
    }
}

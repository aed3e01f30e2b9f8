using Inventory.Quantities;

namespace Inventory.Lineage;

/// <summary>Reads a figure back from the two columns that a record keeps it in.</summary>
internal static class Figures
{
    public static Figure Of(double? number, string notation)
    {
        if (number is { } value)
            return value;

        return Enum.TryParse(notation, out Notation key) ? Figure.Key(key) : Figure.NotEstimated;
    }
}

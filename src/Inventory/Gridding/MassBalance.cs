using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Gridding;

/// <summary>Holds the kilograms that were written against the ledger's.</summary>
internal static class MassBalance
{
    public const double Tolerance = 1e-9;

    /// <summary>One line for each pollutant that the layer has an estimate of.</summary>
    /// <exception cref="BalanceException">Written and outside do not add up to the total.</exception>
    public static List<BalanceLine> Close(
        Layer layer,
        IReadOnlyList<Pollutant> pollutants,
        Figure[] totalKg,
        double[] writtenKg
    )
    {
        var lines = new List<BalanceLine>();
        for (int p = 0; p < pollutants.Count; p++)
        {
            var line = new BalanceLine(
                layer.Sector.Text,
                pollutants[p].Name,
                totalKg[p].Value,
                writtenKg[p],
                layer.OutsideKg(p)
            );
            if (!(line.Gap <= Tolerance))
            {
                throw new BalanceException(
                    $"The mass balance of {line.Pollutant} in {(layer.Sector.IsNone ? "all sectors" : line.Sector)} does not close: the total is {Wording.Number(line.TotalKg, 15)} kg, "
                        + $"but {Wording.Number(line.GriddedKg, 15)} kg were gridded and {Wording.Number(line.OutsideKg, 15)} kg lie outside. No output was changed. Please report this fault with your inputs."
                );
            }
            if (totalKg[p].IsNumber)
                lines.Add(line);
        }
        return lines;
    }
}

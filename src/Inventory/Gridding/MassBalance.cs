using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Gridding;

/// <summary>Holds the kilograms that were written against the ledger's.</summary>
internal static class MassBalance
{
    /// <summary>Relative to the total.</summary>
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
            double outsideKg = layer.OutsideKg(p);
            var line = new BalanceLine(
                layer.Sector.Text,
                pollutants[p].Name,
                totalKg[p].Value,
                writtenKg[p],
                outsideKg
            );
            if (!(line.Gap <= Tolerance))
                throw DoesNotClose(line, layer);

            if (totalKg[p].IsNumber)
                lines.Add(line);
        }
        return lines;
    }

    private static BalanceException DoesNotClose(BalanceLine line, Layer layer)
    {
        static string Kg(double kg) => $"{Wording.Number(kg, 15)} kg";

        string sector = layer.Sector.IsNone ? "all sectors" : line.Sector;
        return new BalanceException(
            $"The mass balance of {line.Pollutant} in {sector} does not close: the total is {Kg(line.TotalKg)}, "
                + $"but {Kg(line.GriddedKg)} were gridded and {Kg(line.OutsideKg)} lie outside. "
                + "No output was changed. Please report this fault with your inputs."
        );
    }
}

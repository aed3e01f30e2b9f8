using Inventory.Diagnostics;
using Inventory.Fuels;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Factors;

/// <summary>Warns of factors that cannot all be true of one source: parts that exceed their whole, and more mass or carbon out than in.</summary>
internal static class Plausibility
{
    private const double CarbonMolarMass = 12.011;

    /// <summary>Published carbon contents and CO2 factors are rounded to about this.</summary>
    private const double CarbonSlack = 1.005;

    public static void Check(
        FactorChoice.Case source,
        IEnumerable<Rate> rates,
        FuelProperties fuels,
        ProblemList problems
    )
    {
        var known = rates.Where(r => r.Value.IsNumber).ToList();
        string what = (Key.Any with { Fuel = source.Key.Fuel, Technology = source.Key.Technology }).ToString();
        bool Exceeds(string parts, Func<Pollutant, bool> isPart, string whole)
        {
            var (inside, total) = (known.FindAll(r => isPart(r.Pollutant)), known.Find(r => r.Pollutant.Name == whole));
            double sum = inside.Sum(r => r.Value.Value);
            if (total is null || sum <= total.Value.Value * (1 + 1e-9))
                return false;
            problems.Warn(
                OriginOf([total, .. inside]),
                $"For {what}, {parts} exceeds {whole}, at {Wording.Number(100 * sum / total.Value.Value, 4)}% of it. The factors are used as they stand; check that they come from one kind of source and one basis."
            );
            return true;
        }

        if (!Exceeds("OC + EC", p => p.Name is "OC" or "EC", "PM2.5"))
            Exceeds("the sum of OC, EC and ions", p => p.Name is "OC" or "EC" || p.Group == "ion", "PM2.5");
        Exceeds("PM2.5", p => p.Name == "PM2.5", "PM10");

        var dry = fuels.Convert(source.Key, source.Measure, Measure.Dry, problems)
            ?? fuels.Convert(source.Key, source.Measure, Measure.Mass, problems);
        if (dry is null && !source.Measure.IsFuelMass)
            return;
        foreach (
            var rate in known.Where(r => CarbonShare(r.Pollutant) == 0 && r.Value.Value / (dry?.Multiplier ?? 1) > 1)
        )
            problems.Warn(
                OriginOf([rate]),
                $"For {what}, the {rate.Pollutant} weighs more than the fuel: {Wording.Number(rate.Value.Value / (dry?.Multiplier ?? 1), 4)} kg a kg. Check the factor's unit."
            );

        var carbonOut = known.Where(r => CarbonShare(r.Pollutant) > 0).ToList();
        var content = carbonOut.Count == 0 ? null : fuels.Find(source.Key, "carbon", problems);
        double emitted = carbonOut.Sum(r => r.Value.Value * CarbonShare(r.Pollutant)) / (dry?.Multiplier ?? 1);
        if (emitted > (content?.InBaseUnits ?? 1) * CarbonSlack)
        {
            problems.Warn(
                OriginOf(carbonOut.OrderByDescending(r => r.Value.Value)),
                $"For {what}, carbon out exceeds carbon in: the factors emit {Wording.Number(1000 * emitted, 4)} g of carbon a kg of fuel, "
                    + (content is null ? "which is more than the fuel weighs." : $"and the fuel has {content}.")
                    + " Check their units and bases."
            );
        }
    }

    /// <summary>Particle species other than OC and EC are parts of OC, and would count twice.</summary>
    private static double CarbonShare(Pollutant p) =>
        p.Name is "OC" or "EC" ? 1
        : p is { Phase: "gas", MolarMass: { } mass } ? p.CarbonAtoms * CarbonMolarMass / mass
        : 0;

    private static Origin OriginOf(IEnumerable<Rate> rates) =>
        rates.Select(r => r.Factor).FirstOrDefault(f => f is not null)?.Origin ?? default;
}

using Inventory.Diagnostics;
using Inventory.Fuels;
using Inventory.Quantities;

namespace Inventory.Factors;

/// <summary>
/// Warns of factors that cannot all be true of one source: parts that exceed their whole,
/// and more mass or carbon out than in.
/// </summary>
internal sealed class Plausibility
{
    private const double CarbonMolarMass = 12.011;

    /// <summary>Published carbon contents and CO2 factors are rounded to about this.</summary>
    private const double CarbonSlack = 1.005;

    private readonly SourceKind _source;
    private readonly List<Rate> _rates;
    private readonly FuelProperties _fuels;
    private readonly ProblemList _problems;

    private Plausibility(SourceKind source, IEnumerable<Rate> rates, FuelProperties fuels, ProblemList problems)
    {
        _source = source;
        _rates = [.. rates.Where(rate => rate.Value.IsNumber)];
        _fuels = fuels;
        _problems = problems;
    }

    public static void Check(SourceKind source, IEnumerable<Rate> rates, FuelProperties fuels, ProblemList problems)
    {
        var check = new Plausibility(source, rates, fuels, problems);
        check.PartsFitTheirWholes();
        if (check.FuelKgPerUnit() is { } fuelKg)
        {
            check.NothingOutweighsTheFuel(fuelKg);
            check.CarbonOutFitsCarbonIn(fuelKg);
        }
    }

    private void PartsFitTheirWholes()
    {
        var carbon = _rates.FindAll(rate => rate.Pollutant.Name is "OC" or "EC");
        var carbonAndIons = _rates.FindAll(rate => carbon.Contains(rate) || rate.Pollutant.Group == "ion");
        var fine = _rates.FindAll(rate => rate.Pollutant.Name == "PM2.5");

        // An excess of carbon is also one of carbon and ions, and is told once.
        var overFine = Excess("OC + EC", carbon, "PM2.5");
        overFine ??= Excess("the sum of OC, EC and ions", carbonAndIons, "PM2.5");
        if (overFine is not null)
            _problems.Add(overFine);

        if (Excess("PM2.5", fine, "PM10") is { } overPm10)
            _problems.Add(overPm10);
    }

    private Problem? Excess(string nameOfParts, List<Rate> parts, string nameOfWhole)
    {
        var whole = _rates.Find(rate => rate.Pollutant.Name == nameOfWhole);
        double sum = parts.Sum(part => part.Value.Value);
        if (whole is null || sum <= whole.Value.Value * (1 + 1e-9))
            return null;

        string percent = Wording.Number(100 * sum / whole.Value.Value, 4);
        return Doubt(
            [whole, .. parts],
            $"{nameOfParts} exceeds {nameOfWhole}, at {percent}% of it. The factors are used as they stand; "
                + "check that they come from one kind of source and one basis."
        );
    }

    /// <summary>The fuel in a base unit of the source: dry if that is known. Null if no mass is.</summary>
    private double? FuelKgPerUnit()
    {
        var conversion = _fuels.Convert(_source.Key, _source.Measure, Measure.Dry, _problems)
            ?? _fuels.Convert(_source.Key, _source.Measure, Measure.Mass, _problems);
        return conversion?.Multiplier ?? (_source.Measure.IsFuelMass ? 1 : null);
    }

    private void NothingOutweighsTheFuel(double fuelKg)
    {
        foreach (var rate in _rates.Where(rate => CarbonShare(rate.Pollutant) == 0))
        {
            double kgPerKg = rate.Value.Value / fuelKg;
            if (kgPerKg > 1)
            {
                string cause = $"the {rate.Pollutant} weighs more than the fuel: {Wording.Number(kgPerKg, 4)} kg a kg.";
                _problems.Add(Doubt([rate], $"{cause} Check the factor's unit."));
            }
        }
    }

    private void CarbonOutFitsCarbonIn(double fuelKg)
    {
        var carriers = _rates.FindAll(rate => CarbonShare(rate.Pollutant) > 0);
        if (carriers.Count == 0)
            return;

        var content = _fuels.Find(_source.Key, "carbon", _problems);
        double emitted = carriers.Sum(rate => rate.Value.Value * CarbonShare(rate.Pollutant)) / fuelKg;
        if (emitted > (content?.InBaseUnits ?? 1) * CarbonSlack)
        {
            string limit = content is null ? "which is more than the fuel weighs" : $"and the fuel has {content}";
            string message =
                $"carbon out exceeds carbon in: the factors emit {Wording.Number(1000 * emitted, 4)} g of carbon "
                + $"a kg of fuel, {limit}. Check their units and bases.";
            _problems.Add(Doubt(carriers.OrderByDescending(rate => rate.Value.Value), message));
        }
    }

    /// <summary>Particle species other than OC and EC are parts of OC, and would count twice.</summary>
    private static double CarbonShare(Pollutant pollutant) =>
        pollutant switch
        {
            { Name: "OC" or "EC" } => 1,
            { Phase: "gas", MolarMass: { } mass } => pollutant.CarbonAtoms * CarbonMolarMass / mass,
            _ => 0,
        };

    /// <summary>A warning at the first of the rates that has a row of its own.</summary>
    private Problem Doubt(IEnumerable<Rate> rates, string message)
    {
        var origin = rates.Select(rate => rate.Factor).OfType<Factor>().FirstOrDefault()?.Origin ?? default;
        return WarningCode.ImplausibleFactor.At(origin, $"For {_source.Key.FuelAndTechnology}, {message}");
    }
}

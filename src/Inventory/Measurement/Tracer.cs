using Inventory.Diagnostics;

namespace Inventory.Measurement;

/// <summary>
/// Tracer ratio (Zavala et al. 2018, eq. 4): emission rate = Δ[X] / Δ[tracer] × the tracer's release rate.
/// The ratio is the slope through the origin. Both it and the release are taken by mass,
/// which serves for particles too.
/// </summary>
internal static class Tracer
{
    /// <summary>In one kilogram a second.</summary>
    private const double GramsPerMinute = 1000 * 60;

    public static readonly Method Method = new(
        "tracer",
        [.. Plume.Quantities, Quantity.Release, Quantity.MolarMass],
        Derive
    );

    private static IEnumerable<DerivedFactor> Derive(SourceTest test)
    {
        if (test.Species(Quantity.Release) is not [var tracer])
        {
            throw test.Error(
                "It needs the release of exactly one tracer. Give one release row, with the tracer as its species."
            );
        }

        var release = test.ByMass(test.Need(Quantity.Release, tracer));
        var plume = new Plume(test);
        plume.Need(tracer.Name);
        if (plume.Species.Count == 1)
            throw test.Error("Only the tracer was measured. Add the concentrations of the source's own species.");

        foreach (var species in plume.Species.Where(species => species != tracer))
        {
            var rate = plume.Regress(species, on: tracer).Slope * release;
            string workings = $"emission rate {Wording.Number(rate.Value * GramsPerMinute, 5)} g/min";
            foreach (var factor in Bases.OfRate(test, species, rate, workings))
                yield return factor;
        }
    }
}

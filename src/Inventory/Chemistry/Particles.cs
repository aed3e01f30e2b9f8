using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Chemistry;

/// <summary>Turns a source's particles into grams of species: the parts of its PM2.5, and its coarse mass.</summary>
/// <param name="grams">Of each pollutant that the source emits.</param>
/// <param name="source">Its profiles and settings.</param>
/// <param name="mixture">Receives the species.</param>
/// <param name="known">The pollutants by role.</param>
/// <param name="problems">Receives what had to be assumed or made to fit.</param>
internal sealed class Particles(
    IReadOnlyDictionary<Pollutant, double> grams,
    SourceTraits source,
    Mixture mixture,
    Substances known,
    ProblemList problems
)
{
    private bool HasFine => grams.ContainsKey(known.Fine);

    /// <param name="partNames">The mechanism whose names, such as PEC, a profile may use whichever is in use.</param>
    public void Split(Mechanism partNames)
    {
        var measured = grams
            .Keys.Where(IsMeasuredPart)
            .Select(p => new FinePart(p, known.PartOf(p), grams[p]))
            .ToList();
        var composition = new FineComposition(source, mixture, partNames, known, problems);
        var parts = HasFine ? composition.Fill(grams[known.Fine], measured) : composition.Assume(measured);

        foreach (var part in parts)
            AddPart(part);
        foreach (var (pollutant, mass) in grams.Where(pair => IsNeitherTotalNorPart(pair.Key)))
            AddOther(pollutant, mass);

        double fine = HasFine ? grams[known.Fine] : parts.Sum(part => part.Grams);
        if (grams.TryGetValue(known.Pm10, out double pm10))
            AddCoarse(pm10, fine);
        if (grams.TryGetValue(known.Tsp, out double tsp))
        {
            double beyond = tsp - Math.Max(pm10, fine);
            mixture.Leave(known.Tsp, beyond, "this much of it lies beyond the source's PM10 and PM2.5.");
        }
    }

    /// <summary>An element gives way to its ion, if both are measured.</summary>
    private bool IsMeasuredPart(Pollutant pollutant)
    {
        if (!known.IsPart(pollutant))
            return false;

        var part = known.PartOf(pollutant);
        return part == pollutant || !grams.ContainsKey(part);
    }

    private bool IsNeitherTotalNorPart(Pollutant pollutant) =>
        known.IsParticle(pollutant) && pollutant.Group != "bulk" && !IsMeasuredPart(pollutant);

    /// <summary>A part that has no species goes into the remainder.</summary>
    private void AddPart(FinePart part)
    {
        var (from, what, mass) = part;
        if (mixture.TryAdd(from, what, mass))
            return;

        bool isMeasured = known.PartOf(from) == what;
        if (mixture.TryAdd(from, known.Remainder, mass))
        {
            if (isMeasured)
            {
                const string Reason = "it has no species of its own, and is counted in the remainder of PM2.5.";
                mixture.LeaveCounted(from, mass, Reason);
            }
        }
        else if (what == known.Ncom)
            mixture.Leave(what, mass, Mixture.NoSpecies);
        else if (isMeasured)
            mixture.Leave(from, mass, Mixture.NoSpecies);
        else
            mixture.Leave(from, mass, "the mechanism has no species for the remainder of PM2.5.");
    }

    /// <summary>What is neither a total nor a part, such as a PAH, is listed as lying within those.</summary>
    private void AddOther(Pollutant pollutant, double mass)
    {
        if (pollutant == known.Coarse || pollutant == known.Remainder)
        {
            mixture.Leave(pollutant, mass, "this is worked out from PM2.5 and PM10, and is not taken from factors.");
            return;
        }

        if (mixture.TryAdd(pollutant, pollutant, mass))
            return;

        bool isWithinOc = pollutant.CarbonAtoms > 0 && grams.ContainsKey(known.Oc);
        if (HasFine || isWithinOc)
            mixture.LeaveCounted(pollutant, mass, "it has no species of its own, and is counted within OC or PM2.5.");
        else
            mixture.Leave(pollutant, mass, Mixture.NoSpecies);
    }

    private void AddCoarse(double pm10, double fine)
    {
        double coarse = pm10 - fine;
        if (!HasFine)
        {
            mixture.Leave(
                known.Pm10,
                coarse,
                "its sources have no PM2.5 to tell fine from coarse. Give a factor for PM2.5, or derive one."
            );
            return;
        }

        if (pm10 < fine * (1 - FineComposition.Noise))
        {
            problems.Warn(
                WarningCode.SpeciesExceedTotal,
                default,
                $"{source.Label} has less PM10 than PM2.5, so its coarse mass is taken as zero. "
                    + "Check that the factors belong together."
            );
        }

        if (!mixture.TryAdd(known.Pm10, known.Coarse, Math.Max(0, coarse)))
            mixture.Leave(known.Pm10, coarse, "the mechanism has no species for its coarse part.");
    }
}

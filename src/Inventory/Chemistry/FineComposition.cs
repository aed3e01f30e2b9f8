using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Chemistry;

/// <summary>
/// Fills a source's PM2.5: first with measured parts, then with a profile's, then with the default organic matter.
/// The rest is the remainder.
/// </summary>
/// <param name="source">Its profiles and settings.</param>
/// <param name="mixture">Receives measured mass for which there is no room.</param>
/// <param name="partNames">The mechanism whose names, such as PEC, a profile may use whichever is in use.</param>
/// <param name="known">The pollutants by role.</param>
/// <param name="problems">Receives what had to be assumed or made to fit.</param>
internal sealed class FineComposition(
    SourceTraits source,
    Mixture mixture,
    Mechanism partNames,
    Substances known,
    ProblemList problems
)
{
    /// <summary>A difference below this share of PM2.5 is the rounding of doubles.</summary>
    public const double Noise = 1e-12;

    /// <summary>What keeps at least this share of its mass when it is made to fit needs no warning.</summary>
    private const double NearlyAll = 0.999;

    // Non-carbon organic matter over OC: EPA's defaults (S2S-Tool, modules/gspro.py).
    private const double BiomassNcom = 0.7;
    private const double OtherNcom = 0.4;

    private double NcomPerOc => source.Ncom ?? (source.IsBiomass ? BiomassNcom : OtherNcom);

    /// <summary>Parts that add up to so many grams of PM2.5.</summary>
    public List<FinePart> Fill(double fine, List<FinePart> measured)
    {
        var parts = Fitted(measured, fine);

        if (source.ProfileOf(known.Fine) is { } profile)
            parts.AddRange(FromProfile(profile.Fitted(mixture.Mechanism, problems), fine, parts));

        if (OcWithoutNcom(parts) is { } oc)
            parts.Add(OrganicMatter(oc, Room(fine, parts)));

        if (parts.Count == 0 && fine > 0)
        {
            problems.Warn(
                WarningCode.IncompleteParticles,
                default,
                $"The PM2.5 of {source.Label} has no measured parts and no profile, so all of it is remainder. "
                    + "Give factors for OC and EC, or a profile under [species]."
            );
        }

        parts.Add(new FinePart(known.Fine, known.Remainder, Room(fine, parts)));
        return parts;
    }

    /// <summary>For a source without PM2.5: its measured parts, and the organic matter that goes with its OC.</summary>
    public List<FinePart> Assume(List<FinePart> measured)
    {
        if (measured.Count == 0)
            return measured;

        var oc = OcWithoutNcom(measured);
        string added = oc is null
            ? ""
            : $", with {Wording.Number(NcomPerOc)} g of other organic matter for each g of OC";
        problems.Warn(
            WarningCode.IncompleteParticles,
            default,
            $"{source.Label} has no PM2.5, so its fine particles are taken to be its measured parts alone{added}. "
                + "Give a factor for PM2.5 to have the rest."
        );
        return oc is null ? measured : [.. measured, new FinePart(oc.From, known.Ncom, oc.Grams * NcomPerOc)];
    }

    /// <summary>The grams of PM2.5 that the parts leave.</summary>
    private static double Room(double fine, List<FinePart> parts)
    {
        double room = fine - parts.Sum(part => part.Grams);
        return room > Noise * fine ? room : 0;
    }

    /// <summary>The factor, at most 1, by which parts fit into so many grams.</summary>
    private static double ScaleToFit(List<FinePart> parts, double room)
    {
        double sum = parts.Sum(part => part.Grams);
        return sum > room ? Math.Max(0, room) / sum : 1;
    }

    private FinePart? OcWithoutNcom(List<FinePart> parts) =>
        parts.Exists(part => part.What == known.Ncom) ? null : parts.Find(part => part.What == known.Oc);

    private List<FinePart> Fitted(List<FinePart> measured, double fine)
    {
        double scale = ScaleToFit(measured, fine);
        if (scale < 1 - Noise)
        {
            problems.Warn(
                WarningCode.SpeciesExceedTotal,
                default,
                $"The measured parts of PM2.5 from {source.Label} add up to more than PM2.5, "
                    + $"and are scaled by {Wording.Number(scale, 3)} to fit. Check that the factors belong together."
            );
            foreach (var (from, _, grams) in measured)
                mixture.Leave(
                    from,
                    grams * (1 - scale),
                    "with the other measured parts it exceeds the source's PM2.5."
                );
        }
        return measured.ConvertAll(part => part.Times(scale));
    }

    /// <summary>The parts that were not measured, fitted into the room that the measured ones leave.</summary>
    private List<FinePart> FromProfile(SpeciesProfile profile, double fine, List<FinePart> measured)
    {
        var unmeasured = Unmeasured(SharesByPart(profile), fine, measured);
        double scale = ScaleToFit(unmeasured, Room(fine, measured));
        if (scale < NearlyAll)
        {
            problems.Warn(
                WarningCode.SpeciesExceedTotal,
                profile.Origin,
                $"Beside the measured parts of PM2.5 from {source.Label}, "
                    + $"this profile's other parts are scaled by {Wording.Number(scale, 3)} to fit."
            );
        }
        return unmeasured.ConvertAll(part => part.Times(scale));
    }

    /// <summary>Organic matter keeps the profile's ratio to OC, unless the recipe gives one.</summary>
    private List<FinePart> Unmeasured(OrderedDictionary<Pollutant, double> shares, double fine, List<FinePart> measured)
    {
        double shareOfOc = shares.GetValueOrDefault(known.Oc);
        var measuredOc = shareOfOc > 0 ? measured.Find(part => part.What == known.Oc) : null;

        var parts = new List<FinePart>();
        foreach (var (what, share) in shares)
        {
            bool isNcom = what == known.Ncom;
            if (measured.Exists(part => part.What == what) || (isNcom && source.Ncom is not null))
                continue;

            if (isNcom && measuredOc is not null)
                parts.Add(new FinePart(measuredOc.From, what, measuredOc.Grams * share / shareOfOc));
            else
                parts.Add(new FinePart(known.Fine, what, fine * share));
        }
        return parts;
    }

    private OrderedDictionary<Pollutant, double> SharesByPart(SpeciesProfile profile)
    {
        var shares = new OrderedDictionary<Pollutant, double>();
        foreach (var share in profile.Shares)
        {
            var what = ParticleNamed(share.Name);
            if (what is not null && known.IsPart(what))
                shares[what] = shares.GetValueOrDefault(what) + share.Share;
            else if (what != known.Remainder)
                WarnOfUnknownPart(share.Name, profile.Origin);
        }
        return shares;
    }

    private Pollutant? ParticleNamed(string name)
    {
        if (known.Find(name) is { } pollutant && known.IsParticle(pollutant))
            return known.PartOf(pollutant);

        var mechanism = mixture.Mechanism;
        return partNames.PollutantOf(partNames.IndexOf(name)) ?? mechanism.PollutantOf(mechanism.IndexOf(name));
    }

    private void WarnOfUnknownPart(string name, Origin origin)
    {
        var names = partNames.Species.Where(species => !species.IsGas).Select(species => species.Name);
        problems.Warn(
            WarningCode.UnknownSpecies,
            origin,
            $"{Wording.Quote(name)} is not a known part of PM2.5, and is left in the remainder. "
                + Wording.Suggest(name, names)
        );
    }

    private FinePart OrganicMatter(FinePart oc, double room)
    {
        double wanted = oc.Grams * NcomPerOc;
        if (room < NearlyAll * wanted)
        {
            problems.Warn(
                WarningCode.SpeciesExceedTotal,
                default,
                $"The PM2.5 of {source.Label} has room for {Wording.Number(room / oc.Grams, 3)} g "
                    + "of other organic matter for each g of OC, "
                    + $"and that is used instead of {Wording.Number(NcomPerOc)}."
            );
        }
        return new FinePart(oc.From, known.Ncom, Math.Min(wanted, room));
    }
}

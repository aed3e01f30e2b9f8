using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Chemistry;

/// <summary>Fills a source's PM2.5: first with measured parts, then with a profile's, then with the default organic matter. The rest is the remainder.</summary>
/// <param name="known">The pollutants by role.</param>
/// <param name="names">The mechanism by whose names, such as PEC, a profile may call the parts whatever the mechanism in use.</param>
/// <param name="problems">Receives what had to be assumed or made to fit.</param>
internal sealed class Particles(Substances known, Mechanism names, ProblemList problems)
{
    /// <summary>Non-carbon organic matter over OC: EPA's defaults (S2S-Tool, modules/gspro.py).</summary>
    private const double BiomassNcom = 0.7,
        OtherNcom = 0.4;

    /// <summary>A difference below this share of PM2.5 is the rounding of doubles.</summary>
    private const double Noise = 1e-12;

    /// <summary>Particles that are neither a total nor a part, such as PAHs, are listed as lying within those.</summary>
    public void Split(IReadOnlyDictionary<Pollutant, double> grams, SourceRules rules, Mixture mixture)
    {
        var measured = grams
            .Keys.Where(p => known.IsPart(p) && (known.PartOf(p) == p || !grams.ContainsKey(known.PartOf(p))))
            .ToList();
        List<Part> parts = measured.ConvertAll(p => new Part(p, known.PartOf(p), grams[p]));
        bool hasFine = grams.TryGetValue(known.Fine, out double fine);
        if (hasFine)
            Fill(fine, parts, rules, mixture);
        else if (parts.Count > 0)
            Assume(parts, rules);

        foreach (var (from, what, mass) in parts)
        {
            if (mixture.TryAdd(from, what, mass))
                continue;
            bool own = known.PartOf(from) == what;
            if (!mixture.TryAdd(from, known.Remainder, mass))
                mixture.Leave(
                    what == known.Ncom ? what : from,
                    mass,
                    own || what == known.Ncom
                        ? Mixture.NoSpecies
                        : "the mechanism has no species for the remainder of PM2.5."
                );
            else if (own)
                mixture.Leave(
                    from,
                    mass,
                    "it has no species of its own, and is counted in the remainder of PM2.5.",
                    counted: true
                );
        }

        foreach (
            var (pollutant, mass) in grams.Where(g =>
                known.IsParticle(g.Key) && g.Key.Group != "bulk" && !measured.Contains(g.Key)
            )
        )
        {
            bool inside = hasFine || (pollutant.CarbonAtoms > 0 && grams.ContainsKey(known.Oc));
            if (pollutant == known.Coarse || pollutant == known.Remainder)
                mixture.Leave(
                    pollutant,
                    mass,
                    "this is worked out from PM2.5 and PM10, and is not taken from factors."
                );
            else if (!mixture.TryAdd(pollutant, pollutant, mass))
                mixture.Leave(
                    pollutant,
                    mass,
                    inside ? "it has no species of its own, and is counted within OC or PM2.5." : Mixture.NoSpecies,
                    inside
                );
        }
        Larger(grams, hasFine ? fine : parts.Sum(p => p.Grams), rules, mixture);
    }

    private static double NcomOf(SourceRules rules) => rules.Ncom ?? (rules.IsBiomass ? BiomassNcom : OtherNcom);

    /// <summary>The factor, at most 1, by which parts fit into so many grams.</summary>
    private static double Fit(IEnumerable<Part> parts, double room) =>
        parts.Sum(p => p.Grams) is var sum && sum > room ? Math.Max(0, room) / sum : 1;

    private void Assume(List<Part> parts, SourceRules rules)
    {
        var oc = parts.Exists(p => p.What == known.Ncom) ? null : parts.Find(p => p.What == known.Oc);
        if (oc is not null)
            parts.Add(new Part(oc.From, known.Ncom, oc.Grams * NcomOf(rules)));
        problems.Warn(
            default,
            $"{rules.Label} has no PM2.5, so its fine particles are taken to be its measured parts alone"
                + (
                    oc is null
                        ? ""
                        : $", with {Wording.Number(NcomOf(rules))} g of other organic matter for each g of OC"
                )
                + ". Give a factor for PM2.5 to have the rest."
        );
    }

    private void Fill(double fine, List<Part> parts, SourceRules rules, Mixture mixture)
    {
        double Room() => fine - parts.Sum(p => p.Grams) is var room && room > Noise * fine ? room : 0;
        double scale = Fit(parts, fine);
        if (scale < 1 - Noise)
        {
            problems.Warn(
                default,
                $"The measured parts of PM2.5 from {rules.Label} add up to more than PM2.5, and are scaled by {Wording.Number(scale, 3)} to fit. Check that the factors belong together."
            );
            parts.ForEach(p =>
                mixture.Leave(
                    p.From,
                    p.Grams * (1 - scale),
                    "with the other measured parts it exceeds the source's PM2.5."
                )
            );
        }
        for (int i = 0; i < parts.Count; i++)
            parts[i] = parts[i] with { Grams = parts[i].Grams * scale };

        if (rules.ProfileOf(known.Fine) is { } profile)
        {
            var more = FromProfile(profile.Fitted(mixture.Mechanism, problems), fine, parts, rules, mixture.Mechanism);
            double fit = Fit(more, Room());
            if (fit < 0.999)
                problems.Warn(
                    profile.Origin,
                    $"Beside the measured parts of PM2.5 from {rules.Label}, this profile's other parts are scaled by {Wording.Number(fit, 3)} to fit."
                );
            parts.AddRange(more.Select(p => p with { Grams = p.Grams * fit }));
        }

        if (!parts.Exists(p => p.What == known.Ncom) && parts.Find(p => p.What == known.Oc) is { } oc)
        {
            double wanted = oc.Grams * NcomOf(rules);
            if (Room() < 0.999 * wanted)
                problems.Warn(
                    default,
                    $"The PM2.5 of {rules.Label} has room for {Wording.Number(Room() / oc.Grams, 3)} g of other organic matter for each g of OC, and that is used instead of {Wording.Number(NcomOf(rules))}."
                );
            parts.Add(new Part(oc.From, known.Ncom, Math.Min(wanted, Room())));
        }
        if (parts.Count == 0 && fine > 0)
            problems.Warn(
                default,
                $"The PM2.5 of {rules.Label} has no measured parts and no profile, so all of it is remainder. Give factors for OC and EC, or a profile under [species]."
            );
        parts.Add(new Part(known.Fine, known.Remainder, Room()));
    }

    /// <summary>The parts that were not measured. Organic matter keeps the profile's ratio to OC, unless the recipe gives one.</summary>
    private List<Part> FromProfile(
        SpeciesProfile profile,
        double fine,
        List<Part> measured,
        SourceRules rules,
        Mechanism mechanism
    )
    {
        var shares = new OrderedDictionary<Pollutant, double>();
        foreach (var share in profile.Shares)
        {
            var what =
                known.Find(share.Name) is { } named && known.IsParticle(named)
                    ? known.PartOf(named)
                    : names.PollutantOf(names.IndexOf(share.Name))
                        ?? mechanism.PollutantOf(mechanism.IndexOf(share.Name));
            if (what is not null && known.IsPart(what))
                shares[what] = shares.GetValueOrDefault(what) + share.Share;
            else if (what != known.Remainder)
                problems.Warn(
                    profile.Origin,
                    $"{Wording.Quote(share.Name)} is not a known part of PM2.5, and is left in the remainder. {Wording.Suggest(share.Name, names.Species.Where(s => !s.IsGas).Select(s => s.Name))}"
                );
        }
        if (rules.Ncom is not null)
            shares.Remove(known.Ncom);
        var oc = shares.GetValueOrDefault(known.Oc) > 0 ? measured.Find(p => p.What == known.Oc) : null;
        return
        [
            .. shares
                .Where(s => !measured.Exists(p => p.What == s.Key))
                .Select(s =>
                    s.Key == known.Ncom && oc is not null
                        ? new Part(oc.From, s.Key, oc.Grams * s.Value / shares[known.Oc])
                        : new Part(known.Fine, s.Key, fine * s.Value)
                ),
        ];
    }

    private void Larger(IReadOnlyDictionary<Pollutant, double> grams, double fine, SourceRules rules, Mixture mixture)
    {
        if (grams.TryGetValue(known.Pm10, out double pm10))
        {
            if (pm10 < fine * (1 - Noise) && grams.ContainsKey(known.Fine))
                problems.Warn(
                    default,
                    $"{rules.Label} has less PM10 than PM2.5, so its coarse mass is taken as zero. Check that the factors belong together."
                );
            if (!grams.ContainsKey(known.Fine))
                mixture.Leave(
                    known.Pm10,
                    pm10 - fine,
                    "its sources have no PM2.5 to tell fine from coarse. Give a factor for PM2.5, or derive one."
                );
            else if (!mixture.TryAdd(known.Pm10, known.Coarse, Math.Max(0, pm10 - fine)))
                mixture.Leave(known.Pm10, pm10 - fine, "the mechanism has no species for its coarse part.");
        }
        if (grams.TryGetValue(known.Tsp, out double tsp))
            mixture.Leave(
                known.Tsp,
                tsp - Math.Max(pm10, fine),
                "this much of it lies beyond the source's PM10 and PM2.5."
            );
    }

    /// <param name="From">The inventory's pollutant that it came from.</param>
    /// <param name="What">The part that it is.</param>
    /// <param name="Grams">Its mass.</param>
    private sealed record Part(Pollutant From, Pollutant What, double Grams);
}

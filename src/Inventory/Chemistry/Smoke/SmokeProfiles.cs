using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Chemistry.Smoke;

/// <summary>Finds a source's profile as SMOKE does: from its SCC and region through GSREF to GSPRO.</summary>
internal sealed class SmokeProfiles(IEnumerable<SmokeReference> references, GsproProfiles gspro)
{
    /// <summary>Whose species GSPRO names, unless the recipe says otherwise.</summary>
    public const string UsualMechanism = "cb6-ae7";

    /// <summary>How far from 1 rounded weights may add up.</summary>
    private const double WeightTolerance = 0.005;

    private readonly ILookup<(string Scc, string Region), SmokeReference> _references = references.ToLookup(line =>
        (line.Scc, line.Region)
    );

    /// <param name="scc">Null if the source has none.</param>
    /// <param name="region">Its five digits; null if it has none.</param>
    /// <param name="pollutant">Of the inventory.</param>
    /// <param name="problems">Receives references that lead nowhere.</param>
    public SpeciesProfile? Find(string? scc, string? region, Pollutant pollutant, ProblemList problems)
    {
        foreach (var matching in MostSpecificFirst(scc, region))
        {
            var lines = LinesFor(pollutant, matching).DistinctBy(line => (line.Profile, line.Weight)).ToList();
            if (lines.Count > 0)
                return problems.Try(() => Blend(lines, pollutant));
        }
        return null;
    }

    /// <summary>The code, then its first three, two and one levels with zeros after them.</summary>
    private static IEnumerable<string> WideningSccs(string? scc)
    {
        if (scc is null)
            return [];

        int[] digitsOfLevels = scc.Length switch
        {
            10 => [10, 7, 4, 2],
            8 => [8, 6, 3, 1],
            _ => [scc.Length],
        };
        var codes = digitsOfLevels.Select(digits => scc[..digits].PadRight(scc.Length, '0').TrimStart('0'));
        return codes.Where(code => code.Length > 0);
    }

    /// <summary>The county, its state, and any region.</summary>
    private static string[] WideningRegions(string? region) =>
        region is null ? [""] : [region.TrimStart('0'), (region[..2] + "000").TrimStart('0'), ""];

    /// <summary>The lines that match, rank by rank. Any with an SCC comes before any without.</summary>
    private IEnumerable<IEnumerable<SmokeReference>> MostSpecificFirst(string? scc, string? region)
    {
        string[] regions = WideningRegions(region);
        var withScc = regions.SelectMany(code => WideningSccs(scc).Select(wider => _references[(wider, code)]));
        var withoutScc = regions.Select(code => _references[("", code)]);
        return withScc.Concat(withoutScc);
    }

    /// <summary>Those that name the pollutant, or else those for any pollutant whose profile has it.</summary>
    private IEnumerable<SmokeReference> LinesFor(Pollutant pollutant, IEnumerable<SmokeReference> lines)
    {
        var naming = lines.Where(line => gspro.Means(line.Pollutant, pollutant)).ToList();
        return naming.Count > 0
            ? naming
            : lines.Where(line => line.Pollutant.Length == 0 && gspro.Has(line.Profile, pollutant));
    }

    /// <summary>
    /// Weights are shares of the inventory's pollutant,
    /// so each profile of TOG counts by its weight times its TOG for a gram of VOC.
    /// </summary>
    private SpeciesProfile Blend(List<SmokeReference> lines, Pollutant pollutant)
    {
        double[] weights = WeightsOf(lines, pollutant);
        var profiles = lines.ConvertAll(line => gspro.Of(line, pollutant));
        double[] masses = [.. profiles.Select((profile, i) => weights[i] * (profile.TogPerVoc ?? 1))];
        double whole = masses.Sum();

        var weighted = profiles.SelectMany((profile, i) => profile.Shares.Select(s => Times(s, masses[i] / whole)));
        return profiles[0] with
        {
            Shares = [.. weighted.GroupBy(share => share.Name).Select(Sum)],
            TogPerVoc = profiles.TrueForAll(profile => profile.TogPerVoc is not null) ? whole : null,
        };
    }

    /// <summary>Scaled to add up to 1. A line that stands alone needs none.</summary>
    private static double[] WeightsOf(List<SmokeReference> lines, Pollutant pollutant)
    {
        if (lines.Count == 1)
            return [1];

        double[] weights = [.. lines.Select(line => line.Weight).OfType<double>()];
        double sum = weights.Sum();
        if (weights.Length == lines.Count && Math.Abs(sum - 1) <= WeightTolerance)
            return Array.ConvertAll(weights, weight => weight / sum);

        throw new InputException(
            lines[1].Origin,
            $"This line and {lines[0].Origin} give one source different profiles of {pollutant}. "
                + "Remove one, or give weights that add up to 1 in field 13."
        );
    }

    private static ProfileShare Times(ProfileShare share, double weight) =>
        new(share.Name, share.Share * weight, share.MolesPerGram * weight);

    private static ProfileShare Sum(IGrouping<string, ProfileShare> shares) =>
        new(shares.Key, shares.Sum(share => share.Share), shares.Sum(share => share.MolesPerGram));
}

using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Chemistry;

/// <summary>Finds a source's profile as SMOKE does: from its SCC and region through GSREF to GSPRO, and for VOC to GSCNV.</summary>
/// <param name="splits">GSPRO.</param>
/// <param name="references">GSREF.</param>
/// <param name="togPerVoc">GSCNV, by profile.</param>
/// <param name="mechanism">Whose species GSPRO names.</param>
/// <param name="known">The pollutants by role.</param>
internal sealed class SmokeProfiles(
    IEnumerable<SmokeSplit> splits,
    IEnumerable<SmokeReference> references,
    Dictionary<string, double> togPerVoc,
    string mechanism,
    Substances known
)
{
    private readonly ILookup<string, SmokeSplit> _splits = splits.ToLookup(s => s.Profile);
    private readonly ILookup<(string, string), SmokeReference> _references = references.ToLookup(r =>
        (r.Scc, r.Region)
    );

    /// <param name="scc">Null if the source has none.</param>
    /// <param name="region">Its five digits; null if it has none.</param>
    /// <param name="pollutant">Of the inventory.</param>
    /// <param name="problems">Receives references that lead nowhere.</param>
    public SpeciesProfile? Find(string? scc, string? region, Pollutant pollutant, ProblemList problems)
    {
        string[] regions = region is null ? [""] : [region.TrimStart('0'), (region[..2] + "000").TrimStart('0'), ""];
        var keys = regions
            .SelectMany(r => Widening(scc).Select(code => (code, r)))
            .Concat(regions.Select(r => ("", r)));
        foreach (var rows in keys.Select(key => _references[key]))
        {
            var named = rows.Where(r => Means(r.Pollutant, pollutant)).ToList();
            var chosen =
                named.Count > 0
                    ? named
                    :
                    [
                        .. rows.Where(r =>
                            r.Pollutant.Length == 0 && _splits[r.Profile].Any(s => Means(s.Pollutant, pollutant))
                        ),
                    ];
            if (chosen.Count > 0)
                return problems.Try(() => Blend([.. chosen.DistinctBy(r => (r.Profile, r.Weight))], pollutant));
        }
        return null;
    }

    /// <summary>The code, then its first three, two and one levels with zeros after them.</summary>
    private static IEnumerable<string> Widening(string? scc)
    {
        int[] levels = scc?.Length switch
        {
            null => [],
            10 => [10, 7, 4, 2],
            8 => [8, 6, 3, 1],
            _ => [scc.Length],
        };
        return levels.Select(n => scc![..n].PadRight(scc.Length, '0').TrimStart('0')).Where(code => code.Length > 0);
    }

    private bool Means(string code, Pollutant pollutant) =>
        known.Find(code == "PM25-PRI" ? "PM2.5" : code) is { } named
        && known.FamilyOf(named) == known.FamilyOf(pollutant);

    /// <summary>Weights are shares of the inventory's pollutant, so each profile of TOG counts by its weight times its TOG for a gram of VOC.</summary>
    private SpeciesProfile Blend(List<SmokeReference> rows, Pollutant pollutant)
    {
        if (
            rows.Count > 1
            && (rows.Exists(r => r.Weight is null) || Math.Abs(rows.Sum(r => r.Weight!.Value) - 1) > 0.005)
        )
            throw new InputException(
                rows[1].Origin,
                $"This line and {rows[0].Origin} give one source different profiles of {pollutant}. Remove one, or give weights that add up to 1 in field 13."
            );
        var profiles = rows.ConvertAll(r =>
            (
                Profile: Of(r, pollutant),
                Weight: rows.Count > 1 ? r.Weight!.Value / rows.Sum(all => all.Weight!.Value) : 1
            )
        );
        double whole = profiles.Sum(p => p.Weight * (p.Profile.TogPerVoc ?? 1));
        var shares = profiles
            .SelectMany(p =>
                p.Profile.Shares.Select(s => (Share: s, Weight: p.Weight * (p.Profile.TogPerVoc ?? 1) / whole))
            )
            .GroupBy(s => s.Share.Name);
        return profiles[0].Profile with
        {
            Shares =
            [
                .. shares.Select(g => new ProfileShare(
                    g.Key,
                    g.Sum(s => s.Share.Share * s.Weight),
                    g.Sum(s => s.Share.MolesPerGram * s.Weight)
                )),
            ],
            TogPerVoc = profiles.TrueForAll(p => p.Profile.TogPerVoc is not null) ? whole : null,
        };
    }

    private SpeciesProfile Of(SmokeReference row, Pollutant pollutant)
    {
        if (row.Profile == "COMBO")
            throw new InputException(
                row.Origin,
                "GSPRO_COMBO files are not read. Give this source a line for each of its profiles, with their weights in field 13."
            );
        var lines = _splits[row.Profile]
            .Where(s => Means(s.Pollutant, pollutant))
            .GroupBy(s => s.Pollutant)
            .MinBy(g => g.Key != "TOG")
            ?.DistinctBy(s => s.Share)
            .ToList()
            ?? throw new InputException(
                row.Origin,
                $"No GSPRO file has a profile {Wording.Quote(row.Profile)} for {known.FamilyOf(pollutant)}. Add its file to `gspro` under [species], or remove this line."
            );
        if (
            lines.GroupBy(s => s.Share.Name).FirstOrDefault(g => g.Count() > 1)?.ToList() is [var first, var second, ..]
        )
            throw new InputException(
                second.Origin,
                $"Profile {row.Profile} has other figures for {second.Share.Name} in {first.Origin}. Keep one of the two lines."
            );
        double? ratio =
            lines[0].Pollutant == "TOG" && togPerVoc.TryGetValue(row.Profile, out double found) ? found : null;
        if (pollutant == known.Voc && lines[0].Pollutant == "TOG" && ratio is null)
            throw new InputException(
                row.Origin,
                $"Profile {row.Profile} is of TOG, and no GSCNV file has its factor from VOC. Add that file to `gscnv` under [species]."
            );
        return new SpeciesProfile(
            Key.Any,
            lines[0].Origin,
            known.Find(lines[0].Pollutant) ?? pollutant,
            mechanism,
            lines.ConvertAll(s => s.Share)
        )
        {
            TogPerVoc = ratio,
        };
    }
}

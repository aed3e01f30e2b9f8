using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Chemistry.Smoke;

/// <summary>The profiles of GSPRO, each with its factor from GSCNV.</summary>
/// <param name="splits">GSPRO.</param>
/// <param name="conversions">GSCNV. The first line of a profile counts.</param>
/// <param name="mechanism">Whose species GSPRO names.</param>
/// <param name="known">The pollutants by role.</param>
internal sealed class GsproProfiles(
    IEnumerable<SmokeSplit> splits,
    IEnumerable<SmokeConversion> conversions,
    string mechanism,
    Substances known
)
{
    private const string Tog = "TOG";

    private readonly ILookup<string, SmokeSplit> _splits = splits.ToLookup(split => split.Profile);
    private readonly ILookup<string, SmokeConversion> _conversions = conversions.ToLookup(line => line.Profile);

    /// <summary>Whether SMOKE's code stands for a pollutant. One organic total stands for the others.</summary>
    public bool Means(string code, Pollutant pollutant)
    {
        var named = known.Find(code == "PM25-PRI" ? "PM2.5" : code);
        return named is not null && known.FamilyOf(named) == known.FamilyOf(pollutant);
    }

    public bool Has(string profile, Pollutant pollutant) =>
        _splits[profile].Any(split => Means(split.Pollutant, pollutant));

    /// <exception cref="InputException">The reference leads to no profile that can be used.</exception>
    public SpeciesProfile Of(SmokeReference reference, Pollutant pollutant)
    {
        if (reference.Profile == "COMBO")
        {
            throw new InputException(
                reference.Origin,
                "GSPRO_COMBO files are not read. "
                    + "Give this source a line for each of its profiles, with their weights in field 13."
            );
        }

        var lines = LinesOf(reference, pollutant);
        RefuseRepeats(lines);
        reference.Row.Claim(RowUse.Used);
        lines.Select(line => line.Row).Claim(RowUse.Used);

        var first = lines[0];
        var shares = lines.ConvertAll(line => line.Share);
        return new SpeciesProfile(Key.Any, first.Origin, known.Find(first.Pollutant) ?? pollutant, mechanism, shares)
        {
            TogPerVoc = first.Pollutant == Tog ? TogPerVoc(reference, pollutant) : null,
        };
    }

    private static void RefuseRepeats(List<SmokeSplit> lines)
    {
        if (lines.Repeated(line => line.Share.Name).FirstOrDefault() is not [var first, var second, ..])
            return;

        throw new InputException(
            second.Origin,
            $"Profile {second.Profile} has other figures for {second.Share.Name} in {first.Origin}. "
                + "Keep one of the two lines."
        );
    }

    /// <summary>Those of TOG if the profile has them, or else those of the first code that fits.</summary>
    private List<SmokeSplit> LinesOf(SmokeReference reference, Pollutant pollutant)
    {
        var fitting = _splits[reference.Profile].Where(split => Means(split.Pollutant, pollutant)).ToList();
        if (fitting.Count == 0)
        {
            throw new InputException(
                reference.Origin,
                $"No GSPRO file has a profile {Wording.Quote(reference.Profile)} for {known.FamilyOf(pollutant)}. "
                    + "Add its file to `gspro` under [species], or remove this line."
            );
        }

        string code = fitting.Exists(split => split.Pollutant == Tog) ? Tog : fitting[0].Pollutant;
        return [.. fitting.Where(split => split.Pollutant == code).DistinctBy(split => split.Share)];
    }

    /// <summary>Only VOC cannot do without it.</summary>
    private double? TogPerVoc(SmokeReference reference, Pollutant pollutant)
    {
        var conversion = _conversions[reference.Profile].FirstOrDefault();
        if (conversion is null && pollutant == known.Voc)
        {
            throw new InputException(
                reference.Origin,
                $"Profile {reference.Profile} is of TOG, and no GSCNV file has its factor from VOC. "
                    + "Add that file to `gscnv` under [species]."
            );
        }
        conversion?.Row.Claim(RowUse.Used);
        return conversion?.TogPerVoc;
    }
}

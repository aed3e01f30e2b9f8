using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Tables;

namespace Inventory.Chemistry;

/// <summary>Reads profiles of species. Rows with the same keys, pollutant and mechanism form one profile.</summary>
internal sealed class SpeciesProfileTable(TableReader tables, KeyReader keys, Substances known)
{
    private const string Folder = "profiles";

    private static readonly TableKind Layout = new(
        "species profiles",
        ["pollutant", "species", "share"],
        [.. RowFields.KeyColumns, "mechanism"]
    );

    public List<SpeciesProfile> Read(TableSpec spec)
    {
        List<Row> rows = [.. tables.Read(spec, Layout)];
        if (rows.Count == 0)
            tables.Problems.WarnOfEmptyTable(spec, "no source takes a profile from it");

        return Profiles(rows);
    }

    public List<SpeciesProfile> ReadBuiltIn(string name, Origin namedAt)
    {
        string id = Folding.Id(name);
        var builtIn = BuiltIn.Tables(Folder);
        if (!builtIn.Contains(id))
        {
            throw new InputException(
                namedAt,
                $"{Wording.Quote(name)} is not a built-in profile. {Wording.Suggest(name, builtIn)}"
            );
        }

        return Profiles(tables.Read(new TableSpec(id, namedAt), BuiltIn.Bytes($"{Folder}/{id}.csv"), Layout));
    }

    private List<SpeciesProfile> Profiles(IEnumerable<Row> rows)
    {
        var profiles = new OrderedDictionary<(Key, Pollutant, string), SpeciesProfile>();
        foreach (var row in rows)
        {
            string name = row.Needed("pollutant");
            string species = row.Needed("species");
            double? share = row.NeededNumber("share");
            if (name.Length == 0 || species.Length == 0 || share is null || PollutantOf(row, name) is not { } pollutant)
                continue;

            var pattern = keys.Pattern(row);
            string mechanism = Folding.Id(row.Text("mechanism"));
            if (!profiles.TryGetValue((pattern, pollutant, mechanism), out var profile))
            {
                profile = new SpeciesProfile(pattern, row.Origin, pollutant, mechanism, Shares: []);
                profiles[(pattern, pollutant, mechanism)] = profile;
            }
            Add(profile, new ProfileShare(species, share.Value), row);
        }
        return [.. profiles.Values];
    }

    private Pollutant? PollutantOf(Row row, string name)
    {
        if (known.Find(name) is { } pollutant && known.CanHaveProfile(pollutant))
            return pollutant;

        row.Error(
            "pollutant",
            $"{Wording.Quote(name)} cannot have a profile. Use PM2.5, NMVOC, VOC, TOG, NOx or another gas."
        );
        return null;
    }

    private void Add(SpeciesProfile profile, ProfileShare share, Row row)
    {
        if (share.Share > 1)
            row.Error("share", "A share is a fraction of 1. If this is a percentage, write % after it.");

        if (profile.Shares.Exists(earlier => AreSame(earlier.Name, share.Name)))
        {
            row.Error(
                "species",
                $"{share.Name} stands twice in the profile that starts on line {profile.Origin.Line}. "
                    + "Keep one of the rows."
            );
        }
        profile.Shares.Add(share);
        profile.Rows.Add(row.Id);
    }

    /// <summary>A pollutant may go by several names.</summary>
    private bool AreSame(string one, string other) =>
        PollutantSpelling.AreAlike(one, other) || (known.Find(other) is { } pollutant && known.Find(one) == pollutant);
}

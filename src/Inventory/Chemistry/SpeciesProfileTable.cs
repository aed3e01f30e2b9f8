using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Tables;

namespace Inventory.Chemistry;

/// <summary>Reads profiles of species. Rows with the same keys, pollutant and mechanism form one profile.</summary>
internal static class SpeciesProfileTable
{
    private const string Folder = "profiles";

    private static readonly TableKind Kind = new(
        "species profiles",
        ["pollutant", "species", "share"],
        [.. RowFields.KeyColumns, "mechanism"]
    );

    public static List<SpeciesProfile> Read(TableSpec spec, TableReader tables, KeyReader keys, Substances known) =>
        Profiles(tables.Read(spec, Kind), keys, known);

    public static List<SpeciesProfile> ReadBuiltIn(
        string name,
        Origin origin,
        TableReader tables,
        KeyReader keys,
        Substances known
    ) =>
        Folding.Id(name) is var id && BuiltIn.Tables(Folder).Contains(id)
            ? Profiles(tables.Read(new TableSpec(id, origin), BuiltIn.Bytes($"{Folder}/{id}.csv"), Kind), keys, known)
            : throw new InputException(
                origin,
                $"{Wording.Quote(name)} is not a built-in profile. {Wording.Suggest(name, BuiltIn.Tables(Folder))}"
            );

    private static List<SpeciesProfile> Profiles(IEnumerable<Row> rows, KeyReader keys, Substances known)
    {
        var profiles = new OrderedDictionary<(Key, Pollutant, string), SpeciesProfile>();
        foreach (var row in rows)
        {
            var (name, species, share) = (row.Needed("pollutant"), row.Needed("species"), row.NeededNumber("share"));
            if (name.Length == 0 || species.Length == 0 || share is null)
                continue;
            if (known.Find(name) is not { } pollutant || !(pollutant == known.Fine || pollutant.Phase == "gas"))
            {
                row.Error(
                    "pollutant",
                    $"{Wording.Quote(name)} cannot have a profile. Use PM2.5, NMVOC, VOC, TOG, NOx or another gas."
                );
                continue;
            }
            var key = (Pattern: keys.Pattern(row), pollutant, Mechanism: Folding.Id(row.Text("mechanism")));
            if (!profiles.TryGetValue(key, out var profile))
                profiles[key] = profile = new SpeciesProfile(key.Pattern, row.Origin, pollutant, key.Mechanism, []);
            if (share > 1)
                row.Error("share", "A share is a fraction of 1. If this is a percentage, write % after it.");
            if (
                profile.Shares.Exists(s =>
                    s.Name.Equals(species, StringComparison.OrdinalIgnoreCase)
                    || (known.Find(species) is { } same && known.Find(s.Name) == same)
                )
            )
                row.Error(
                    "species",
                    $"{species} stands twice in the profile that starts on line {profile.Origin.Line}. Keep one of the rows."
                );
            profile.Shares.Add(new ProfileShare(species, share.Value));
        }
        return [.. profiles.Values];
    }
}

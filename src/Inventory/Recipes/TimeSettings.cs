namespace Inventory.Recipes;

internal sealed record TimeSettings(
    Located<string?> Zone,
    Located<Dictionary<string, string>> Zones,
    TableSpec? Profiles,
    List<SeasonSettings> Seasons
)
{
    public static TimeSettings Read(Section s) =>
        new(
            new(s.Text("zone"), s.At("zone")),
            new(s.Inner("zones", Dialect.Pairs), s.At("zones")),
            s.Single("profiles", TableSpec.Read, "file"),
            s.Inners("seasons", SeasonSettings.Read)
        );
}

namespace Inventory.Recipes;

/// <summary>How a year's emissions are shared among its hours.</summary>
internal sealed record TimeSettings(
    Located<string?> Zone,
    Located<Dictionary<string, string>> Zones,
    TableSpec? Profiles,
    List<SeasonSettings> Seasons
)
{
    public static TimeSettings Read(Section section) =>
        new(
            Zone: new(section.Text("zone"), section.At("zone")),
            Zones: new(section.Pairs("zones"), section.At("zones")),
            Profiles: TableSpec.ReadOne(section, "profiles"),
            Seasons: section.Inners("seasons", SeasonSettings.Read)
        );
}

namespace Inventory.Recipes;

/// <summary>How pollutants become a model's species, and the codes by which SMOKE knows the sources.</summary>
internal sealed record SpeciesSettings(
    List<TableSpec> Mechanisms,
    List<TableSpec> Profiles,
    List<SourceSettings> Sources,
    Origin Origin
)
{
    private const int LongestCountry = 20;

    public required Located<List<string>> Gspro { get; init; }

    public required Located<List<string>> Gsref { get; init; }

    public required Located<List<string>> Gscnv { get; init; }

    /// <summary>The mechanism whose names the gases of the GSPRO files have; null for CMAQ's default.</summary>
    public required string? GsproMechanism { get; init; }

    public required string? Country { get; init; }

    /// <summary>Five digits for each region or group.</summary>
    public required Located<Dictionary<string, string>> RegionCodes { get; init; }

    public static SpeciesSettings Read(Section section)
    {
        var species = new SpeciesSettings(
            TableSpec.ReadList(section, "mechanism"),
            TableSpec.ReadList(section, "profiles"),
            section.Inners("sources", SourceSettings.Read),
            section.Origin
        )
        {
            Gspro = section.LocatedTexts("gspro"),
            Gsref = section.LocatedTexts("gsref"),
            Gscnv = section.LocatedTexts("gscnv"),
            GsproMechanism = section.Text("gspro_mechanism"),
            Country = section.Text("country"),
            RegionCodes = new(section.Inner("region_codes", ReadRegionCodes), section.At("region_codes")),
        };

        if (section.Has("gspro") || section.Has("gsref") || section.Has("gscnv"))
            section.Require("gspro", "gsref");
        if (species.Country is { } country && !IsCountry(country))
        {
            section.Error(
                "country",
                "Give the country as SMOKE's COSTCY file names it: "
                    + $"one word of up to {LongestCountry} letters, such as CHINA."
            );
        }

        return species;
    }

    /// <summary>
    /// Without those that are wrong, since the checks go on after an error and take a code's first two digits.
    /// </summary>
    private static Dictionary<string, string> ReadRegionCodes(Section section)
    {
        var codes = new Dictionary<string, string>();
        foreach (string region in section.Keys)
        {
            if (section.Text(region) is not { } code)
                continue;

            if (IsRegionCode(code))
                codes[region] = code;
            else
                section.Error(region, NotARegionCode(region));
        }

        return codes;
    }

    private static bool IsCountry(string text) =>
        text.Length <= LongestCountry && text.All(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '-');

    private static bool IsRegionCode(string text) => text.Length == 5 && text.All(char.IsAsciiDigit);

    private static string NotARegionCode(string region) =>
        $"The code of {region} must be five digits in quotes, "
        + "two for the state and three for the county, as in \"01001\".";
}

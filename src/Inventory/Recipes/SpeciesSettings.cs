namespace Inventory.Recipes;

/// <summary>How pollutants become a model's species, and the codes by which SMOKE knows the sources.</summary>
internal sealed record SpeciesSettings(
    List<TableSpec> Mechanisms,
    List<TableSpec> Profiles,
    List<SourceSettings> Sources,
    Origin Origin
)
{
    public required Located<List<string>> Gspro { get; init; }

    public required Located<List<string>> Gsref { get; init; }

    public required Located<List<string>> Gscnv { get; init; }

    /// <summary>The mechanism whose names the gases of the GSPRO files have; null for CMAQ's default.</summary>
    public required string? GsproMechanism { get; init; }

    public required string? Country { get; init; }

    /// <summary>Five digits for each region or group.</summary>
    public required Located<Dictionary<string, string>> RegionCodes { get; init; }

    public bool IsGiven =>
        Mechanisms.Count
            + Profiles.Count
            + Sources.Count
            + Gspro.Value.Count
            + Gsref.Value.Count
            + Gscnv.Value.Count
            + RegionCodes.Value.Count
        > 0;

    public static SpeciesSettings Read(Section s)
    {
        Located<List<string>> Files(string key) => new(s.Texts(key), s.At(key));
        var species = new SpeciesSettings(
            s.Inners("mechanism", TableSpec.Read, "file"),
            s.Inners("profiles", TableSpec.Read, "file"),
            s.Inners("sources", SourceSettings.Read),
            s.Origin
        )
        {
            Gspro = Files("gspro"),
            Gsref = Files("gsref"),
            Gscnv = Files("gscnv"),
            GsproMechanism = s.Text("gspro_mechanism"),
            Country = s.Text("country"),
            RegionCodes = new(s.Inner("region_codes", CodesOf), s.At("region_codes")),
        };
        if (s.Has("gspro") || s.Has("gsref") || s.Has("gscnv"))
            s.Require("gspro", "gsref");
        if (
            species.Country is { } country
            && (country.Length > 20 || !country.All(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '-'))
        )
            s.Error(
                "country",
                "Give the country as SMOKE's COSTCY file names it: one word of up to 20 letters, such as CHINA."
            );
        return species;
    }

    /// <summary>Without those that are wrong, since the checks go on after an error and take a code's first two digits.</summary>
    private static Dictionary<string, string> CodesOf(Section s)
    {
        var codes = new Dictionary<string, string>();
        foreach (string region in s.Keys)
        {
            string? code = s.Text(region);
            if (code is { Length: 5 } && code.All(char.IsAsciiDigit))
                codes[region] = code;
            else if (code is not null)
                s.Error(
                    region,
                    $"The code of {region} must be five digits in quotes, two for the state and three for the county, as in \"01001\"."
                );
        }
        return codes;
    }
}

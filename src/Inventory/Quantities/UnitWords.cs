namespace Inventory.Quantities;

/// <summary>The words that units are made of.</summary>
internal static class UnitWords
{
    public const double ShortTonKg = 907.18474;

    /// <summary>A tonne of coal equivalent is 7 Gcal (international table calorie).</summary>
    private const double TceMJ = 29_307.6;

    /// <summary>A tonne of oil equivalent is 10 Gcal.</summary>
    private const double ToeMJ = 41_868;

    /// <summary>Symbols whose case carries meaning: mg is not Mg.</summary>
    private static readonly Dictionary<string, UnitWord> Cased = BySpelling(
        StringComparer.Ordinal,
        Mass("mg", 1e-6),
        Mass("Mg", 1e3),
        Mass("Mt", 1e9),
        Mass("pg", 1e-15),
        Mass("Pg", 1e12)
    );

    private static readonly Dictionary<string, UnitWord> Uncased = BySpelling(
        StringComparer.OrdinalIgnoreCase,
        Mass("ng", 1e-12),
        Mass("µg|ug", 1e-9),
        Mass("g|gram|克", 1e-3),
        Mass("kg|kilogram|kilogramo|千克|公斤", 1),
        Mass("t|tonne|metric ton|metric tonne|tonelada|吨|噸", 1e3),
        Mass("kt|kilotonne|ktonne|gg", 1e6),
        Mass("tg|megatonne", 1e9),
        Mass("gt", 1e12),
        Mass("lb|pound", 0.45359237),
        Mass("short ton", ShortTonKg),
        Mass("long ton", 1016.0469088),
        Energy("j", 1e-6),
        Energy("kj|千焦", 1e-3),
        Energy("mj|兆焦", 1),
        Energy("gj|吉焦", 1e3),
        Energy("tj|terajoule|太焦", 1e6),
        Energy("pj|petajoule", 1e9),
        Energy("ej", 1e12),
        Energy("kwh|千瓦时", 3.6),
        Energy("mwh", 3.6e3),
        Energy("gwh", 3.6e6),
        Energy("twh", 3.6e9),
        Energy("kcal|千卡", 4.1868e-3),
        Energy("gcal", 4186.8),
        Energy("btu", 1.05505585262e-3),
        Energy("mmbtu", 1055.05585262),
        Energy("kgce|千克标准煤|千克标煤", TceMJ / 1e3),
        Energy("tce|吨标准煤|吨标煤", TceMJ),
        Energy("ktce", TceMJ * 1e3),
        Energy("mtce", TceMJ * 1e6),
        Energy("kgoe", ToeMJ / 1e3),
        Energy("toe|tep|吨标准油|吨油当量", ToeMJ),
        Energy("ktoe|ktep", ToeMJ * 1e3),
        Energy("mtoe|mtep", ToeMJ * 1e6),
        Volume("m3|m^3|cu m|cu.m|cubic metre|cubic meter|立方米", 1),
        Volume("l|litre|liter|litro|升", 1e-3),
        Volume("kl", 1),
        Area("m2|m^2", 1),
        Area("ha|hectare|公顷", 1e4),
        Area("km2|km^2", 1e6),
        Length("km|vkm|vehicle-km", 1),
        Count("brick|ladrillo|块", of: "brick"),
        Count("kiln|kiln-year|kiln year|horno", of: "kiln"),
        Count("person|people|capita|inhabitant|persona|habitante|人", of: "person"),
        Count("household|hogar|hogares|户", of: "household"),
        Count("stove", of: "stove"),
        Count("vehicle|辆", of: "vehicle"),
        Count("head|头", of: "head")
    );

    public static IEnumerable<string> Common =>
        ["kg", "t", "kt", "Mt", "Gg", "Tg", "GJ", "TJ", "PJ", "tce", "toe", "m3", "bricks", "persons"];

    /// <summary>A word of three letters or more may be a plural. Null if it is not a unit.</summary>
    public static UnitWord? Find(string word)
    {
        if (Cased.TryGetValue(word, out var found) || Uncased.TryGetValue(word, out found))
            return found;

        bool mayBePlural = word.Length > 2 && word[^1] is 's' or 'S';
        return mayBePlural ? Uncased.GetValueOrDefault(word[..^1]) : null;
    }

    /// <summary>
    /// What the words after a unit say that it is of: blank for the fuel as received, and null if they are not known.
    /// </summary>
    public static string? Substance(string words)
    {
        string id = Folding.Id(words).Replace("of-", "", StringComparison.Ordinal);
        return id switch
        {
            "" or "fuel" or "fuel-burned" or "as-received" or "ar" or "wet" or "ncv" => "",
            "coal" or "wood" or "biomass" or "waste" or "garbage" => "",
            "dry" or "dm" or "dry-fuel" or "dry-matter" or "dry-wood" or "dry-biomass" => "dry",
            "daf" or "dry-ash-free" => "daf",
            "brick" or "bricks" or "fired-brick" => "brick",
            "clay" or "charcoal" or "cement" or "clinker" or "lime" or "coke" or "product" => id,
            _ => null,
        };
    }

    private static UnitWord Mass(string spellings, double kg) => new(spellings, kg, Measure.Mass);

    private static UnitWord Energy(string spellings, double megajoules) => new(spellings, megajoules, Measure.Energy);

    private static UnitWord Volume(string spellings, double m3) => new(spellings, m3, new Measure(Dimension.Volume));

    private static UnitWord Area(string spellings, double m2) => new(spellings, m2, new Measure(Dimension.Area));

    private static UnitWord Length(string spellings, double km) => new(spellings, km, new Measure(Dimension.Length));

    private static UnitWord Count(string spellings, string of) => new(spellings, 1, new Measure(Dimension.Count, of));

    private static Dictionary<string, UnitWord> BySpelling(StringComparer comparer, params UnitWord[] words)
    {
        var bySpelling = new Dictionary<string, UnitWord>(comparer);
        foreach (var word in words)
        {
            foreach (string spelling in word.Spellings.Split('|'))
                bySpelling.Add(spelling, word);
        }

        return bySpelling;
    }
}

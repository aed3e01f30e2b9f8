namespace Inventory.Quantities;

/// <summary>The words that units are made of.</summary>
internal static class UnitWords
{
    public const double ShortTonKg = 907.18474;

    /// <summary>Tonnes of coal and of oil equivalent are 7 and 10 Gcal (international table calorie).</summary>
    private const double TceMJ = 29_307.6,
        ToeMJ = 41_868;

    /// <summary>Symbols whose case carries meaning: mg is not Mg.</summary>
    private static readonly Dictionary<string, (double, Measure)> Cased = new(StringComparer.Ordinal)
    {
        ["mg"] = (1e-6, Measure.Mass),
        ["Mg"] = (1e3, Measure.Mass),
        ["Mt"] = (1e9, Measure.Mass),
        ["pg"] = (1e-15, Measure.Mass),
        ["Pg"] = (1e12, Measure.Mass),
    };

    private static readonly Dictionary<string, (double, Measure)> Uncased = Table(
        (
            Measure.Mass,
            [
                ("ng", 1e-12),
                ("µg|ug", 1e-9),
                ("g|gram|克", 1e-3),
                ("kg|kilogram|kilogramo|千克|公斤", 1),
                ("t|tonne|metric ton|metric tonne|tonelada|吨|噸", 1e3),
                ("kt|kilotonne|ktonne|gg", 1e6),
                ("tg|megatonne", 1e9),
                ("gt", 1e12),
                ("lb|pound", 0.45359237),
                ("short ton", ShortTonKg),
                ("long ton", 1016.0469088),
            ]
        ),
        (
            Measure.Energy,
            [
                ("j", 1e-6),
                ("kj|千焦", 1e-3),
                ("mj|兆焦", 1),
                ("gj|吉焦", 1e3),
                ("tj|terajoule|太焦", 1e6),
                ("pj|petajoule", 1e9),
                ("ej", 1e12),
                ("kwh|千瓦时", 3.6),
                ("mwh", 3.6e3),
                ("gwh", 3.6e6),
                ("twh", 3.6e9),
                ("kcal|千卡", 4.1868e-3),
                ("gcal", 4186.8),
                ("btu", 1.05505585262e-3),
                ("mmbtu", 1055.05585262),
                ("kgce|千克标准煤|千克标煤", TceMJ / 1e3),
                ("tce|吨标准煤|吨标煤", TceMJ),
                ("ktce", TceMJ * 1e3),
                ("mtce", TceMJ * 1e6),
                ("kgoe", ToeMJ / 1e3),
                ("toe|tep|吨标准油|吨油当量", ToeMJ),
                ("ktoe|ktep", ToeMJ * 1e3),
                ("mtoe|mtep", ToeMJ * 1e6),
            ]
        ),
        (
            new(Dimension.Volume),
            [("m3|m^3|cu m|cu.m|cubic metre|cubic meter|立方米", 1), ("l|litre|liter|litro|升", 1e-3), ("kl", 1)]
        ),
        (new(Dimension.Area), [("m2|m^2", 1), ("ha|hectare|公顷", 1e4), ("km2|km^2", 1e6)]),
        (new(Dimension.Length), [("km|vkm|vehicle-km", 1)]),
        (new(Dimension.Count, "brick"), [("brick|ladrillo|块", 1)]),
        (new(Dimension.Count, "kiln"), [("kiln|kiln-year|kiln year|horno", 1)]),
        (new(Dimension.Count, "person"), [("person|people|capita|inhabitant|persona|habitante|人", 1)]),
        (new(Dimension.Count, "household"), [("household|hogar|hogares|户", 1)]),
        (new(Dimension.Count, "stove"), [("stove", 1)]),
        (new(Dimension.Count, "vehicle"), [("vehicle|辆", 1)]),
        (new(Dimension.Count, "head"), [("head|头", 1)])
    );

    public static readonly (string Word, double Times)[] Multiples =
    [
        ("thousands of ", 1e3),
        ("thousand ", 1e3),
        ("millions of ", 1e6),
        ("million ", 1e6),
        ("billion ", 1e9),
        ("miles de ", 1e3),
        ("millones de ", 1e6),
        ("lakh ", 1e5),
        ("crore ", 1e7),
        ("'000", 1e3),
        ("000 ", 1e3),
        ("百万", 1e6),
        ("千万", 1e7),
        ("万", 1e4),
        ("萬", 1e4),
        ("亿", 1e8),
        ("千", 1e3),
    ];

    public static IEnumerable<string> Common =>
        ["kg", "t", "kt", "Mt", "Gg", "Tg", "GJ", "TJ", "PJ", "tce", "toe", "m3", "bricks", "persons"];

    public static (double Scale, Measure Measure)? Find(string word) =>
        Cased.TryGetValue(word, out var found)
        || Uncased.TryGetValue(word, out found)
        || (word.Length > 2 && word[^1] is 's' or 'S' && Uncased.TryGetValue(word[..^1], out found))
            ? found
            : null;

    /// <summary>What the words after a unit say that it is of; null if they are not known.</summary>
    public static string? Substance(string words) =>
        Folding.Id(words).Replace("of-", "", StringComparison.Ordinal) switch
        {
            ""
            or "fuel"
            or "fuel-burned"
            or "as-received"
            or "ar"
            or "wet"
            or "coal"
            or "wood"
            or "biomass"
            or "waste"
            or "garbage"
            or "ncv" => "",
            "dry" or "dm" or "dry-fuel" or "dry-matter" or "dry-wood" or "dry-biomass" => "dry",
            "daf" or "dry-ash-free" => "daf",
            "brick" or "bricks" or "fired-brick" => "brick",
            var product and ("clay" or "charcoal" or "cement" or "clinker" or "lime" or "coke" or "product") => product,
            _ => null,
        };

    private static Dictionary<string, (double, Measure)> Table(
        params (Measure Measure, (string Words, double Scale)[] Units)[] groups
    )
    {
        var table = new Dictionary<string, (double, Measure)>(StringComparer.OrdinalIgnoreCase);
        foreach (var (measure, units) in groups)
        {
            foreach (var (words, scale) in units)
            {
                foreach (string word in words.Split('|'))
                    table.Add(word, (scale, measure));
            }
        }
        return table;
    }
}

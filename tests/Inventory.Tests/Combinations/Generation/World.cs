namespace Inventory.Tests.Combinations;

/// <summary>The few names that random recipes draw on, so that their rows often meet.</summary>
internal static class World
{
    public static readonly int[] Years = [2010, 2012, 2013, 2015, 2018];
    public static readonly string[] Sectors = ["homes", "kilns"];
    public static readonly string[] Fuels = ["coal", "wood", "dung"];
    public static readonly string[] Technologies = ["open", "stove", "boiler"];
    public static readonly string[] Pollutants = ["CO", "EC", "OC", "PM2.5", "PM10"];

    /// <summary>The fuel column of activity that counts persons, which a scale turns into a fuel.</summary>
    public const string People = "people";

    /// <summary>Undated keys, each stated with the given chance.</summary>
    public static Keys AnyKeys(Dice dice, double chance) =>
        new(
            dice.Maybe(chance, [.. Plan.Regions, .. Plan.Groups.Keys]),
            null,
            dice.Maybe(chance, Sectors),
            dice.Maybe(chance, Fuels),
            dice.Maybe(chance, Technologies)
        );

    /// <summary>Keys that each narrow the one before, and now and then one that may rival them.</summary>
    public static List<Keys> Narrowing(Dice dice, Keys widest, int most)
    {
        List<Keys> chain = [widest];
        for (int count = dice.Count(1, most); count > 1; count--)
            chain.Add(Narrower(dice, dice.Chance(0.1) ? widest : chain[^1]));
        return [.. chain.Distinct()];
    }

    /// <summary>The keys as they are, or for some years, or both.</summary>
    public static List<Keys> Dated(Dice dice, Keys keys, double chance)
    {
        if (!dice.Chance(chance))
            return [keys];

        var dated = dice.Some(1, 3, Years).Select(year => keys with { Year = year });
        return dice.Chance(0.3) ? [keys, .. dated] : [.. dated];
    }

    /// <summary>Dates the narrowest keys, where a year makes no rivals.</summary>
    public static List<Keys> DatedLast(Dice dice, List<Keys> chain, double chance) =>
        [.. chain.SkipLast(1), .. Dated(dice, chain[^1], chance)];

    public static string YearsRule(Dice dice) => dice.Pick("", "interpolate", "interpolate", "carry");

    private static Keys Narrower(Dice dice, Keys keys)
    {
        var more = AnyKeys(dice, 0.4);
        bool namesGroup = Plan.Groups.TryGetValue(keys.Region, out string[]? members);
        return new Keys(
            namesGroup && members is not null ? dice.Pick([keys.Region, .. members]) : Either(keys.Region, more.Region),
            null,
            Either(keys.Sector, more.Sector),
            Either(keys.Fuel, more.Fuel),
            Either(keys.Technology, more.Technology)
        );
    }

    private static string Either(string first, string second) => first != "" ? first : second;
}

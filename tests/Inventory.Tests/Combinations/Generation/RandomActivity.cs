namespace Inventory.Tests.Combinations;

/// <summary>Series of activity with gaps, breakdowns that come and go, and points.</summary>
internal sealed class RandomActivity(Dice dice, int[] years, bool pointsAreIncluded)
{
    private int sites;

    public List<Row> Rows()
    {
        var families = Enumerable.Range(0, dice.Count(1, 4)).Select(_ => AnyFamily()).Distinct().ToList();
        return [.. families.SelectMany(Family)];
    }

    public List<Row> Surrogate() =>
        [
            .. from keys in World.Narrowing(dice, new Keys(), 2)
            from year in dice.Some(4, 5, World.Years)
            select new Row(keys with { Year = year }) { Value = dice.Number(50, 150) },
        ];

    private Keys AnyFamily()
    {
        string fuel = dice.Chance(0.08) ? World.People : dice.Pick(World.Fuels);
        return new Keys(dice.Pick(Plan.Regions), null, fuel == World.People ? "homes" : dice.Pick(World.Sectors), fuel);
    }

    /// <summary>The rows of one region, sector and fuel.</summary>
    private List<Row> Family(Keys keys)
    {
        string[] units = Units(keys);
        List<Row> rows = [];
        foreach (string technology in dice.Some(1, dice.Pick(1, 3), ["", "", .. World.Technologies]).Distinct())
        {
            foreach (int year in dice.Some(1, years.Length + 1, years))
                rows.Add(Amount(keys with { Year = year, Technology = technology }, dice.Pick(units), 1000));
        }

        while (keys.Fuel != World.People && dice.Chance(0.25))
            rows.AddRange(Point(keys, units));
        return rows;
    }

    private string[] Units(Keys keys)
    {
        if (keys.Fuel == World.People)
            return ["persons"];
        if (keys.Sector == "kilns" && !pointsAreIncluded && dice.Chance(0.5))
            return dice.Pick<string[]>(["bricks"], ["t brick"]);
        return pointsAreIncluded
            ? ["t", "kg"]
            : dice.Pick<string[]>(["t", "kg"], ["t"], ["GJ", "MJ"], ["t dry"], ["t daf"]);
    }

    private IEnumerable<Row> Point(Keys keys, string[] units)
    {
        var site = AnySite(keys.Region, dice.Maybe(0.6, $"p{++sites}"));
        keys = keys with { Technology = dice.Maybe(0.6, World.Technologies) };
        foreach (int year in dice.Some(1, years.Length + 1, years).Order())
        {
            if (site.Id != "" && dice.Chance(0.3))
                site = AnySite(keys.Region, site.Id);
            if (dice.Chance(0.15))
                keys = keys with { Technology = dice.Pick(World.Technologies) };
            if (dice.Chance(0.1))
                keys = keys with { Fuel = dice.Pick(World.Fuels) };
            yield return Amount(keys with { Year = year }, dice.Pick(units), 30) with
            {
                Site = site,
            };
        }
    }

    /// <summary>Each site has a latitude of its own, so that no two are taken for one.</summary>
    private Site AnySite(string region, string id) =>
        new(Array.IndexOf(Plan.Regions, region) + dice.Pick(0.25, 0.75), (++sites * 37 % 97 + 1.5) / 100, id);

    private Row Amount(Keys keys, string unit, double most)
    {
        var row = new Row(keys) { Unit = unit };
        if (dice.Oddity(0.12))
            return row with { Notation = dice.Pick("NO", "NO", "NE", "NE", "NA", "IE", "C") };

        double value = dice.Oddity(0.02) ? 0 : dice.Number(most / 10, most);
        return row with { Value = unit is "kg" or "MJ" ? Math.Round(value * 1000) : value };
    }
}

namespace Inventory.Tests.Combinations;

/// <summary>Tables of factors on all bases, and the fuel properties that convert them.</summary>
internal sealed class RandomFactors(Dice dice)
{
    private static readonly string[] Bases = ["g/kg", "g/kg", "g/kg dry", "g/kg daf", "g/MJ", "g/kg brick"];

    /// <summary>A table that has each fuel and pollutant with the given chance.</summary>
    public InputTable Table(string name, double cover)
    {
        List<Row> rows = [];
        foreach (string fuel in World.Fuels)
        {
            foreach (
                string pollutant in World.Pollutants.Where(p => dice.Chance(p.StartsWith('P') ? cover / 2 : cover))
            )
                rows.AddRange(Factors(fuel, pollutant));
        }

        if (rows.Count == 0)
            rows.AddRange(Factors("coal", "CO"));
        return new InputTable(TableKind.Factors, $"{name}.csv", rows, World.YearsRule(dice));
    }

    /// <summary>A fuel has one link to energy and one to bricks, so one chain joins any two bases.</summary>
    public InputTable Fuels()
    {
        List<Row> rows = [];
        foreach (string fuel in World.Fuels)
        {
            rows.AddRange(Property(fuel, 0.98, "ncv", dice.Pick("MJ/kg", "MJ/kg", "MJ/kg dry"), 10, 30));
            rows.AddRange(Property(fuel, 0.7, "moisture", "%", 5, 40));
            rows.AddRange(Property(fuel, 0.7, "ash", "%", 2, 30));
            rows.AddRange(Property(fuel, 1, "brick-mass", "kg brick/brick", 2, 4));
            rows.AddRange(
                dice.Chance(0.5)
                    ? Property(fuel, 0.9, "specific-energy", "MJ/kg brick", 1, 4)
                    : Property(fuel, 0.9, "specific-fuel", "kg/kg brick", 0.05, 0.3)
            );
        }

        return new InputTable(TableKind.Fuels, "fuels.csv", rows, World.YearsRule(dice));
    }

    private List<Row> Property(string fuel, double chance, string name, string unit, double least, double most)
    {
        if (!dice.Chance(chance))
            return [];

        var general = new Keys(Fuel: fuel);
        var special = World.Narrowing(dice, general, 2)[^1];
        var all = World.Dated(dice, special, 0.15).Prepend(general).Distinct();
        return
        [
            .. all.Select(keys => new Row(keys)
            {
                Property = name,
                Unit = unit,
                Value = dice.Number(least, most),
            }),
        ];
    }

    private IEnumerable<Row> Factors(string fuel, string pollutant)
    {
        var chain = World.Narrowing(dice, new Keys(Fuel: fuel), dice.Pick(1, 1, 3));
        foreach (var undated in chain)
        {
            string share = dice.Maybe(0.3, ShareUnits(pollutant));
            foreach (var keys in World.Dated(dice, undated, undated == chain[^1] ? 0.15 : 0))
            {
                var blank = new Row(keys) { Pollutant = pollutant };
                foreach (var row in share == "" ? Measured(blank) : Replicates(blank with { Unit = share }))
                    yield return row;
            }
        }
    }

    private static string[] ShareUnits(string pollutant) =>
        pollutant switch
        {
            "EC" => ["% PM2.5", "mg/g OC"],
            "OC" => ["% PM2.5"],
            "PM2.5" => ["% PM10", ""],
            _ => [""],
        };

    private List<Row> Measured(Row blank)
    {
        if (dice.Oddity(0.05))
            return [blank with { Unit = "g/kg", Notation = dice.Pick("NO", "NE", "NA", "IE", "C", "BDL") }];

        var units = dice.Some(1, dice.Pick(1, 1, 1, 2), Bases).Distinct().ToList();
        return [.. units.SelectMany(unit => Replicates(blank with { Unit = unit }))];
    }

    private List<Row> Replicates(Row blank)
    {
        if (dice.Chance(0.75))
            return [blank with { Value = dice.Oddity(0.01) ? 0 : dice.Number(1, 40) }];

        return
        [
            .. dice.Some(1, 3, ["s1", "s2", "s3", "s4"])
                .Select(sample =>
                    blank with
                    {
                        Sample = sample,
                        Value = dice.Number(1, 40),
                        Notation = dice.Oddity(0.08) ? "BDL" : "",
                        Use = dice.Maybe(0.05, "no"),
                    }
                ),
        ];
    }
}

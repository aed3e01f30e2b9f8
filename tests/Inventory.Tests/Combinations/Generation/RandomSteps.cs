namespace Inventory.Tests.Combinations;

/// <summary>Tables of splits, scales and controls.</summary>
internal sealed class RandomSteps(Dice dice)
{
    public InputTable Any(string name)
    {
        var kind = dice.Pick(TableKind.Split, TableKind.Split, TableKind.Scale, TableKind.Control, TableKind.Control);
        var rows = kind switch
        {
            TableKind.Split => Splits(),
            TableKind.Scale => Scales(),
            _ => Controls(),
        };
        return new InputTable(kind, $"{name}.csv", rows, World.YearsRule(dice));
    }

    public InputTable FuelOfPeople()
    {
        var row = new Row(new Keys(Fuel: World.People))
        {
            Value = dice.Number(100, 900),
            Unit = "kg/person",
            ToFuel = dice.Pick(World.Fuels),
        };
        return new InputTable(TableKind.Scale, "per-person.csv", [row]);
    }

    private List<Keys> Chain()
    {
        var widest = World.AnyKeys(dice, 0.15);
        if (dice.Chance(0.2))
            widest = widest with { Technology = "(none)" };
        return World.Narrowing(dice, widest, 3);
    }

    private List<Row> Splits()
    {
        List<Row> rows = [];
        var chain = Chain();
        foreach (var undated in chain)
        {
            var targets = Enumerable.Range(0, 3).Select(_ => Target(undated)).ToList();
            var distinct = targets.DistinctBy(t => (t.ToFuel, t.ToTechnology)).ToList();
            foreach (var keys in World.Dated(dice, undated, undated == chain[^1] ? 0.4 : 0))
                rows.AddRange(Shared(keys, dice.Some(1, 3, distinct)));
        }

        return rows;
    }

    private IEnumerable<Row> Shared(Keys keys, List<Row> targets)
    {
        double whole = dice.Chance(0.05) ? dice.Pick(0.997, 1.003, 0.997, 1.003, 0.9) : 1;
        double left = targets.Count == 1 ? Math.Min(whole, 1) : whole;
        foreach (var target in targets)
        {
            double share = target == targets[^1] ? left : dice.Number(0.1, left * 0.6);
            left = Math.Round(left - share, 3);
            yield return target with
            {
                Keys = keys,
                Value = share,
                FuelUse = FuelUse(),
            };
        }
    }

    private List<Row> Scales()
    {
        var target = dice.Chance(0.4) ? Target(new Keys()) : new Row(new Keys());
        return
        [
            .. World
                .DatedLast(dice, Chain(), 0.4)
                .Select(keys => target with { Keys = keys, Value = dice.Number(0.5, 2), FuelUse = FuelUse() }),
        ];
    }

    private Row Target(Keys keys)
    {
        string fuel = dice.Maybe(0.35, World.Fuels);
        return new Row(keys)
        {
            ToFuel = fuel,
            ToTechnology = dice.Maybe(fuel == "" ? 1 : 0.4, World.Technologies),
            Equal = dice.Maybe(fuel == "" ? 0 : 0.4, "energy"),
            Controls = dice.Maybe(0.35, "keep", "drop"),
        };
    }

    private double? FuelUse() => dice.Chance(0.3) ? dice.Number(0.4, 1.3) : null;

    private List<Row> Controls() =>
        [
            .. from pollutant in dice.Some(1, 3, ["", .. World.Pollutants])
            from keys in World.DatedLast(dice, Chain(), 0.3)
            select new Row(keys)
            {
                Pollutant = pollutant,
                Value = dice.Oddity(0.04) ? dice.Pick(0, 1) : dice.Number(0.05, 0.95),
                Reach = dice.Chance(0.4) ? dice.Number(0.1, 1) : null,
            },
        ];
}

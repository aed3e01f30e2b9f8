namespace Inventory.Tests.Combinations;

/// <summary>A conversion of a source to another basis, with its fuel_use, by "Bases" in docs/factors.md.</summary>
internal sealed record NaiveChain(Basis End, double Factor, int Properties, int Assumptions, bool NamesTechnology)
{
    public static bool IsProduct(Basis basis) => basis is Basis.Bricks or Basis.BrickMass;

    public static NaiveChain? Find(Plan plan, NaiveSource source, Basis goal)
    {
        List<NaiveChain> reached = [new(source.Basis, 1, 0, 0, false)];
        var links = AllLinks(plan, source.Keys).ToList();
        for (int i = 0; i < reached.Count; i++)
        {
            var chain = reached[i];
            if (chain.End == goal)
                return chain.HasFuelUse(source.Basis) ? chain with { Factor = chain.Factor * source.FuelUse } : chain;

            foreach (var link in links.Concat(links.Select(l => l.Reversed)).Where(l => l.From == chain.End))
            {
                if (!reached.Exists(other => other.End == link.To))
                    reached.Add(chain.Along(link));
            }
        }

        return null;
    }

    /// <summary>By "A stove swap" in docs/scenarios.md.</summary>
    public bool HasFuelUse(Basis start) =>
        (IsProduct(start), IsProduct(End)) switch
        {
            (false, false) => true,
            (true, true) => false,
            (true, false) => !NamesTechnology,
            (false, true) => NamesTechnology,
        };

    private NaiveChain Along(Step link) =>
        new(
            link.To,
            Factor * link.Factor,
            Properties + (link.IsAssumed ? 0 : 1),
            Assumptions + (link.IsAssumed ? 1 : 0),
            NamesTechnology || link.NamesTechnology
        );

    private static IEnumerable<Step> AllLinks(Plan plan, Keys keys)
    {
        var fuels = plan.Of(TableKind.Fuels).Single();
        foreach (string property in fuels.Rows.Select(row => row.Property).Distinct())
        {
            if (Match.Find(fuels, keys, row => row.Property == property) is { } match)
                yield return LinkOf(match.Before.Single(), match.Number(row => row.Value));
        }

        yield return new Step(Basis.AsReceived, Basis.Dry, 1, IsAssumed: true);
        yield return new Step(Basis.Dry, Basis.AshFree, 1, IsAssumed: true);
    }

    private static Step LinkOf(Row row, double value) =>
        row.Property switch
        {
            "ncv" => new(row.Unit == "MJ/kg dry" ? Basis.Dry : Basis.AsReceived, Basis.Energy, value),
            "moisture" => new(Basis.AsReceived, Basis.Dry, 1 - value / 100),
            "ash" => new(Basis.Dry, Basis.AshFree, 1 - value / 100),
            "brick-mass" => new(Basis.Bricks, Basis.BrickMass, value),
            "specific-energy" => new(Basis.BrickMass, Basis.Energy, value, row.Keys.Technology != ""),
            _ => new(Basis.BrickMass, Basis.AsReceived, value, row.Keys.Technology != ""),
        };

    private sealed record Step(
        Basis From,
        Basis To,
        double Factor,
        bool NamesTechnology = false,
        bool IsAssumed = false
    )
    {
        public Step Reversed => this with { From = To, To = From, Factor = 1 / Factor };
    }
}

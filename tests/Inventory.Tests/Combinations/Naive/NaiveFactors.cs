namespace Inventory.Tests.Combinations;

/// <summary>The factors of one source, by "How a factor is chosen" in docs/factors.md.</summary>
internal sealed class NaiveFactors(Plan plan, NaiveSource source)
{
    private static readonly Basis[] Preferred =
    [
        Basis.AsReceived,
        Basis.BrickMass,
        Basis.AshFree,
        Basis.Dry,
        Basis.Energy,
    ];

    /// <summary>Null if there is no factor. The pollutants that wait for this one cannot be its parents.</summary>
    public NaiveRate? Rate(string pollutant, params string[] waiting)
    {
        if (waiting.Contains(pollutant))
            return null;

        NaiveRate? shareOfKey = null;
        int matches = 0;
        foreach (var table in plan.Factors)
        {
            var match = Find(table, pollutant);
            matches += match is null ? 0 : 1;
            if (match is null || Between(match, [.. waiting, pollutant]) is not { } rate)
                continue;
            if (rate.Kg.IsNumber || rate.Parents.Count == 0)
                return rate;
            shareOfKey ??= rate;
        }

        var derived = Derived(pollutant, [.. waiting, pollutant]);
        if (derived is null && shareOfKey is not null && matches > 1)
            throw new UnsettledException("several files fail to give a number");
        return derived ?? shareOfKey;
    }

    public bool HasRow(string pollutant) => plan.Factors.Any(table => Find(table, pollutant) is not null);

    public bool IsBelowDetection(string pollutant) =>
        plan.Factors.Any(table => Find(table, pollutant)?.Before.TrueForAll(row => row.Notation == "BDL") == true);

    private Match? Find(InputTable table, string pollutant) =>
        Match.Find(table, source.Keys, row => row.Pollutant == pollutant && row.Use != "no");

    private NaiveRate? Between(Match match, string[] waiting)
    {
        var before = Mean(match.Before, waiting);
        var after = Mean(match.After, waiting);
        if (before is null || after is null)
            return (before ?? after) is { Kg.IsNumber: false }
                ? throw new UnsettledException("a line joins a notation key to no factor")
                : null;

        NaiveRate[] ends = [before, after];
        if (before.Kg.Notation != after.Kg.Notation && !before.Kg.IsNumberOrNo && !after.Kg.IsNumberOrNo)
            throw new UnsettledException("two notation keys at the ends of a line");
        if (Array.Find(ends, end => !end.Kg.IsNumberOrNo) is { } keyed)
            return keyed;
        if (!before.Kg.IsNumber && !after.Kg.IsNumber)
            return before;
        return before with { Kg = new Quantity(match.Between(before.Kg.Number, after.Kg.Number)) };
    }

    private NaiveRate? Mean(List<Row> rows, string[] waiting)
    {
        rows = rows.FindAll(row => row.Notation != "BDL");
        if (rows.Count == 0)
            return null;

        var first = rows[0];
        if (!first.IsNumber)
            return new NaiveRate(first.Pollutant, new Quantity(0, first.Notation), []);
        if (NaiveUnit.Of(first).ShareOf == "")
            return Converted(rows) is { } kg ? new NaiveRate(first.Pollutant, new Quantity(kg), []) : null;

        var parent = Rate(NaiveUnit.Of(first).ShareOf, waiting);
        if (parent is null)
            return null;
        var whole = parent.Kg.Notation == "NE" ? Quantity.Missing : parent.Kg;
        return new NaiveRate(first.Pollutant, whole.Times(rows.Average(Size)), [parent]);
    }

    private double? Converted(List<Row> rows)
    {
        List<Alternative> usable = [];
        foreach (var basis in rows.GroupBy(row => NaiveUnit.Of(row).Basis))
        {
            if (NaiveChain.Find(plan, source, basis.Key) is { } chain)
                usable.Add(new Alternative([.. basis], chain));
        }

        if (usable.Count == 0)
        {
            bool isOfFuel = !NaiveChain.IsProduct(source.Basis);
            if (isOfFuel && rows.Exists(row => !NaiveChain.IsProduct(NaiveUnit.Of(row).Basis)))
                throw new RefusedException("mass against energy");
            return null;
        }

        usable =
        [
            .. usable.OrderBy(a => (a.Chain.Properties, a.Chain.Assumptions, Array.IndexOf(Preferred, a.Chain.End))),
        ];

        var counted = usable[0].Rows.Exists(row => row.Sample != "") ? usable : usable[..1];
        return counted
            .SelectMany(a => a.Rows.Select(row => (row.Sample, Kg: Size(row) * a.Chain.Factor)))
            .Where(sample => sample.Sample != "" || usable[0].Rows.Exists(row => row.Sample == ""))
            .DistinctBy(sample => sample.Sample)
            .Average(sample => sample.Kg);
    }

    private NaiveRate? Derived(string pollutant, string[] waiting)
    {
        List<NaiveRate> parents = [];
        foreach (var term in plan.Derived.Where(term => term.Pollutant == pollutant))
        {
            if (Rate(term.From, waiting) is not { Kg.Notation: "" or "NO" or "NA" } parent)
                return null;
            parents.Add(parent with { Coefficient = term.Coefficient });
        }

        if (parents.Count == 0)
            return null;

        if (!parents.Exists(parent => parent.Kg.IsNumber))
            return new NaiveRate(
                pollutant,
                new Quantity(0, string.Join('|', parents.Select(p => p.Kg.Notation).Distinct())),
                []
            );
        return new NaiveRate(pollutant, new Quantity(parents.Sum(p => p.Coefficient * p.Kg.Number)), parents);
    }

    private static double Size(Row row) => row.Value * NaiveUnit.Of(row).Size;

    private sealed record Alternative(List<Row> Rows, NaiveChain Chain);
}

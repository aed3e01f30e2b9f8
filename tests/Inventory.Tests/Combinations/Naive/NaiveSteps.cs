namespace Inventory.Tests.Combinations;

/// <summary>Splits, scales and controls, by docs/tables.md and docs/scenarios.md.</summary>
internal sealed class NaiveSteps(Plan plan)
{
    public List<NaiveSource> Apply(List<NaiveSource> sources)
    {
        foreach (var split in plan.Steps.Where(step => step.Kind == TableKind.Split))
        {
            if (split.Rows.GroupBy(row => row.Keys).Any(rows => Math.Abs(rows.Sum(row => row.Value) - 1) > 0.005))
                throw new RefusedException("shares that do not add up");
        }

        foreach (var step in plan.Steps)
            sources = [.. sources.SelectMany(source => Apply(step, source))];
        return sources;
    }

    private List<NaiveSource> Apply(InputTable step, NaiveSource source)
    {
        if (step.Kind == TableKind.Control)
            return [source with { Controls = [.. source.Controls, Left(step, source)] }];
        if (Match.Find(step, source.Keys, _ => true) is not { } match)
            return [source];
        return step.Kind == TableKind.Split ? [.. Split(source, match)] : [Scaled(source, match)];
    }

    private static Dictionary<string, double> Left(InputTable step, NaiveSource source)
    {
        Dictionary<string, double> left = [];
        foreach (string pollutant in step.Rows.Select(row => row.Pollutant).Distinct())
        {
            if (Match.Find(step, source.Keys, row => row.Pollutant == pollutant) is { } match)
                left[pollutant] = 1 - match.Number(row => row.Value) * match.Number(row => row.Reach ?? 1);
        }

        return left;
    }

    private IEnumerable<NaiveSource> Split(NaiveSource source, Match match)
    {
        foreach (var target in match.Before.Concat(match.After).DistinctBy(row => (row.ToFuel, row.ToTechnology)))
        {
            bool IsTarget(Row row) => row.ToFuel == target.ToFuel && row.ToTechnology == target.ToTechnology;
            double Share(List<Row> rows) => rows.Where(IsTarget).Sum(row => row.Value) / rows.Sum(row => row.Value);
            bool HasShare(Row row) => IsTarget(row) && row.Value > 0;
            var inUse = match.Before.Concat(match.After).FirstOrDefault(HasShare) ?? target;
            double FuelUse(List<Row> rows) => (rows.Find(HasShare) ?? inUse).FuelUse ?? 1;

            double share = match.Between(Share(match.Before), Share(match.After));
            yield return Changed(source, target, share, match.Between(FuelUse(match.Before), FuelUse(match.After)));
        }
    }

    private NaiveSource Scaled(NaiveSource source, Match match)
    {
        var row = match.Before.Single();
        if (row.Unit == "kg/person")
            source = source with { Basis = Basis.AsReceived };
        return Changed(source, row, match.Number(r => r.Value), match.Number(r => r.FuelUse ?? 1));
    }

    private NaiveSource Changed(NaiveSource source, Row row, double factor, double fuelUse)
    {
        if (row.Equal == "energy" && source.Amount.IsNumber)
            source = AsEnergy(source);

        return source with
        {
            Keys = source.Keys with
            {
                Fuel = row.ToFuel == "" ? source.Keys.Fuel : row.ToFuel,
                Technology = row.ToTechnology == "" ? source.Keys.Technology : row.ToTechnology,
            },
            Amount = source.Amount.Times(factor),
            FuelUse = source.FuelUse * fuelUse,
            Controls = row.Controls == "drop" ? [] : source.Controls,
        };
    }

    private NaiveSource AsEnergy(NaiveSource source)
    {
        var chain = NaiveChain.Find(plan, source, Basis.Energy) ?? throw new RefusedException("no calorific value");
        double fuelUse = chain.HasFuelUse(source.Basis) ? source.FuelUse : 1;
        return source with
        {
            Amount = source.Amount.Times(chain.Factor / fuelUse),
            Basis = Basis.Energy,
            FuelUse = fuelUse,
        };
    }
}

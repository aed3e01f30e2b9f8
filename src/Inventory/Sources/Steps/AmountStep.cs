using Inventory.Diagnostics;
using Inventory.Fuels;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Sources.Steps;

/// <summary>A step that changes amounts: a split or a scale.</summary>
internal sealed class AmountStep : IStep
{
    private readonly RuleIndex<StepRule> _rules;

    public AmountStep(
        StepKind kind,
        IReadOnlyList<StepRow> rows,
        YearRule years,
        ILookup<Name, Name> groupsOf,
        ProblemList problems
    )
    {
        StepRule RuleOf(StepRow[] same) =>
            kind == StepKind.Split ? StepRule.Split(same, problems) : StepRule.Scale(same, problems);

        Kind = kind;
        var rules = rows.GroupBy(row => row.Pattern).Select(same => RuleOf([.. same]));
        var dating = new Dating<StepRule>(years, Interpolate) { FirstYear = rows.Min(row => (int?)row.Pattern.Year) };
        _rules = new(rules, groupsOf, dating);
    }

    public StepKind Kind { get; }

    public IEnumerable<StepRowState> Rows =>
        from rule in _rules.Rules
        from row in rule.Rows
        select new StepRowState(row.Row, row.Pattern, rule.Origin, _rules.HasMatched(rule));

    public List<Source> Apply(List<Source> sources, FuelProperties fuels, ProblemList problems)
    {
        var results = new List<Source>(sources.Count);
        var shared = new Dictionary<Application, AppliedStep>();
        var swaps = new SwapWarnings(problems);

        foreach (var source in sources)
        {
            if (_rules.Find(source.Key.AsMatched(), problems, lapsesMatter: source.Amount.IsNumber) is not { } rule)
            {
                results.Add(source);
                continue;
            }

            for (int place = 0; place < rule.Rows.Length; place++)
            {
                var row = rule.Rows[place];
                if (Kind == StepKind.Split && row.Value == 0)
                    continue;

                var conversion = ConversionFor(source, row, fuels, problems);
                var fuel = source.Measure.IsProduct || row.Gives.IsProduct ? source.Key.Fuel : Name.None;
                var application = new Application(source.LastStep, source.Measure, fuel, rule, place, conversion);
                if (!shared.TryGetValue(application, out var applied))
                {
                    applied = new AppliedStep(source, this, rule, row, conversion);
                    shared[application] = applied;
                }

                results.Add(source.After(applied));
                swaps.Note(source, results[^1], applied);
            }

            if (results.Count > Limits.Sources)
                throw TooManySources(rule);
        }

        swaps.Report();
        return results;
    }

    public IEnumerable<Key> Outcomes(Key key)
    {
        var rules = _rules.InAnyYear(key.AsMatched());
        var changed = rules.SelectMany(rule => rule.Rows).Select(row => row.KeyAfter(key));

        bool alwaysApplies = rules.Exists(rule => rule.Pattern.Year == 0);
        return alwaysApplies ? changed : changed.Append(key);
    }

    private StepRule Interpolate(Between<StepRule> years, ProblemList problems)
    {
        var interpolation = new StepInterpolation(years, problems);
        return Kind == StepKind.Split ? interpolation.OfSplit() : interpolation.OfScale();
    }

    private static Conversion ConversionFor(Source source, StepRow row, FuelProperties fuels, ProblemList problems)
    {
        if (row.Takes == Measure.None || !source.Amount.IsNumber)
            return Conversion.Identity;
        if (fuels.ConvertFor(row.Origin, source.Key, source.Measure, row.Takes, problems) is { } conversion)
            return conversion;

        string needed = row.KeepsEnergy ? "as energy" : $"in a unit that fits {row.Unit}";
        problems.Error(
            row.Origin,
            $"This row needs {source.Key.Fuel} {needed}, and it is counted in {source.UnitText}. "
                + FuelProperties.Remedy(source.Key.Fuel, source.Measure, row.Takes)
        );
        return Conversion.Identity;
    }

    private static InputException TooManySources(StepRule rule) =>
        new(
            rule.Origin,
            $"The steps make more than {Limits.Sources:N0} sources. Merge categories, or build the inventory in parts."
        );

    /// <summary>All that an <see cref="AppliedStep"/> depends on. The fuel counts only where a product does.</summary>
    private readonly record struct Application(
        AppliedStep? Previous,
        Measure Measure,
        Name Fuel,
        StepRule Rule,
        int PlaceOfRow,
        Conversion Conversion
    );
}

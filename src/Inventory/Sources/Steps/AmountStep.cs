using Inventory.Diagnostics;
using Inventory.Fuels;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Sources.Steps;

/// <summary>A step that changes amounts: a split or a scale.</summary>
internal sealed class AmountStep : IStep
{
    private readonly RuleIndex<StepRule> _rules;

    public AmountStep(StepKind kind, IEnumerable<StepRow> rows, ILookup<Name, Name> groupsOf, ProblemList problems)
    {
        StepRule RuleOf(StepRow[] same) =>
            kind == StepKind.Split ? StepRule.Split(same, problems) : StepRule.Scale(same, problems);

        Kind = kind;
        _rules = new(rows.GroupBy(row => row.Pattern).Select(same => RuleOf([.. same])), groupsOf);
    }

    public StepKind Kind { get; }

    public List<Source> Apply(List<Source> sources, int year, FuelProperties fuels, ProblemList problems)
    {
        var results = new List<Source>(sources.Count);
        var applied = new Dictionary<Application, AppliedStep>();
        int[] otherYears = [.. _rules.Rules.Select(rule => rule.Pattern.Year).Except([0, year])];

        foreach (var source in sources)
        {
            if (_rules.Find(source.Key, problems) is not { } rule)
            {
                WarnIfLapsed(source, otherYears, problems);
                results.Add(source);
                continue;
            }

            for (int i = 0; i < rule.Rows.Length; i++)
            {
                var row = rule.Rows[i];
                if (Kind == StepKind.Split && row.Value == 0)
                    continue;

                var conversion = ConversionFor(source, row, fuels, problems);
                results.Add(After(source, Shared(new Application(source.LastStep, rule, i, conversion), applied)));
            }

            if (results.Count > Limits.Sources)
                throw TooManySources(rule);
        }

        _rules.WarnOfUnmatched(year, problems);
        return results;
    }

    private static Source After(Source source, AppliedStep step)
    {
        var row = step.Row;
        var key = source.Key with
        {
            Fuel = row.ToFuel.Or(source.Key.Fuel),
            Technology = row.ToTechnology.Or(source.Key.Technology),
        };
        var measure = row.Takes == Measure.None ? source.Measure : row.Gives;
        return source with { Key = key, Measure = measure, LastStep = step };
    }

    private AppliedStep Shared(Application application, Dictionary<Application, AppliedStep> applied)
    {
        if (applied.TryGetValue(application, out var step))
            return step;

        var (previous, rule, row, conversion) = application;
        step = new AppliedStep(previous, this, rule, rule.Rows[row], conversion);
        applied[application] = step;
        return step;
    }

    private void WarnIfLapsed(Source source, int[] otherYears, ProblemList problems)
    {
        foreach (int other in otherYears)
        {
            if (_rules.Find(source.Key with { Year = other }, problems) is not { } dated)
                continue;

            problems.Warn(
                dated.Origin,
                $"There is this row for {dated.Pattern}, but none for {source.Key.Year}, "
                    + "so that activity passes the step unchanged. Add the year, or leave the year blank."
            );
            return;
        }
    }

    private static Conversion ConversionFor(Source source, StepRow row, FuelProperties fuels, ProblemList problems)
    {
        if (row.Takes == Measure.None || !source.Amount.IsNumber)
            return Conversion.Identity;
        if (fuels.Convert(source.Key, source.Measure, row.Takes, problems) is { } conversion)
            return conversion;

        problems.Error(
            row.Origin,
            $"This row needs {source.Key.Fuel} in {row.Takes}, and it is counted in {source.Measure}. "
                + FuelProperties.Remedy(source.Key.Fuel, source.Measure, row.Takes)
        );
        return Conversion.Identity;
    }

    private static InputException TooManySources(StepRule rule) =>
        new(
            rule.Origin,
            $"The steps make more than {Limits.Sources:N0} sources. Merge categories, or build the inventory in parts."
        );

    /// <summary>All that an <see cref="AppliedStep"/> depends on.</summary>
    private readonly record struct Application(AppliedStep? Previous, StepRule Rule, int Row, Conversion Conversion);
}

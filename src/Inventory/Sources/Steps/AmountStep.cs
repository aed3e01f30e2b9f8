using Inventory.Diagnostics;
using Inventory.Fuels;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Sources.Steps;

/// <summary>A split or a scale.</summary>
internal sealed class AmountStep : IStep
{
    private const double ShareTolerance = 0.005;

    private readonly RuleIndex<Rule> _rules;

    public AmountStep(StepKind kind, IEnumerable<StepRow> rows, ILookup<Name, Name> groupsOf, ProblemList problems)
    {
        Kind = kind;
        _rules = new(
            [
                .. rows.GroupBy(r => r.Pattern)
                    .Select(g => kind == StepKind.Split ? Split([.. g], problems) : Scale([.. g], problems)),
            ],
            groupsOf
        );
    }

    public StepKind Kind { get; }

    public List<Source> Apply(List<Source> sources, int year, FuelProperties fuels, ProblemList problems)
    {
        var results = new List<Source>(sources.Count);
        var trails = new Dictionary<(AppliedStep?, Rule, int, Conversion), AppliedStep>();
        int[] otherYears = [.. _rules.Rules.Select(r => r.Pattern.Year).Where(y => y != 0 && y != year).Distinct()];
        foreach (var source in sources)
        {
            if (_rules.Find(source.Key, problems) is not { } rule)
            {
                if (
                    otherYears
                        .Select(other => _rules.Find(source.Key with { Year = other }, problems))
                        .FirstOrDefault(r => r is not null) is
                    { } dated
                )
                    problems.Warn(
                        dated.Origin,
                        $"There is this row for {dated.Pattern}, but none for {year}, so that activity passes the step unchanged. Add the year, or leave the year blank."
                    );
                results.Add(source);
                continue;
            }
            for (int i = 0; i < rule.Rows.Length; i++)
            {
                var row = rule.Rows[i];
                if (Kind == StepKind.Split && row.Value == 0)
                    continue;
                var conversion = ConversionFor(source, row, fuels, problems);
                if (!trails.TryGetValue((source.LastStep, rule, i, conversion), out var trail))
                    trails[(source.LastStep, rule, i, conversion)] = trail = new AppliedStep(
                        source.LastStep,
                        this,
                        row,
                        rule.Rows,
                        row.Value * (row.Unit.Scale / rule.Sum * row.FuelUse * conversion.Multiplier),
                        conversion
                    );
                var key = source.Key with
                {
                    Fuel = row.ToFuel.Or(source.Key.Fuel),
                    Technology = row.ToTechnology.Or(source.Key.Technology),
                };
                results.Add(
                    source with
                    {
                        Key = key,
                        Measure = row.Takes == Measure.None ? source.Measure : row.Gives,
                        LastStep = trail,
                    }
                );
            }
            if (results.Count > Limits.Sources)
                throw new InputException(
                    rule.Origin,
                    $"The steps make more than {Limits.Sources:N0} sources. Merge categories, or build the inventory in parts."
                );
        }
        _rules.WarnOfUnmatched(year, problems);
        return results;
    }

    private static Conversion ConversionFor(Source source, StepRow row, FuelProperties fuels, ProblemList problems)
    {
        if (row.Takes == Measure.None || !source.Amount.IsNumber)
            return Conversion.Identity;
        if (fuels.Convert(source.Key, source.Measure, row.Takes, problems) is { } conversion)
            return conversion;
        problems.Error(
            row.Origin,
            $"This row needs {source.Key.Fuel} in {row.Takes}, and it is counted in {source.Measure}. {FuelProperties.Remedy(source.Key.Fuel, source.Measure, row.Takes)}"
        );
        return Conversion.Identity;
    }

    private static Rule Split(StepRow[] rows, ProblemList problems)
    {
        var first = rows[0];
        foreach (var twins in rows.GroupBy(r => (r.ToFuel, r.ToTechnology)).Where(g => g.Count() > 1))
            problems.Error(
                twins.Last().Origin,
                $"Line {twins.First().Origin.Line} already gives this share of {first.Pattern}. Keep one of the two rows."
            );
        rows = [.. rows.OrderBy(r => r.ToFuel).ThenBy(r => r.ToTechnology)];
        double sum = rows.Sum(r => r.Value.Value * r.Unit.Scale),
            gap = Math.Abs(sum - 1);
        string cause =
            $"The shares of {first.Pattern} (lines {Wording.List(rows.Select(r => r.Origin.Line).Order())}) add up to {Wording.Number(sum, 10)}";
        if (!Array.TrueForAll(rows, r => r.Value.IsNumber))
            return new Rule(first.Pattern, first.Origin, rows, 1);
        if (gap > ShareTolerance + 1e-12)
            problems.Error(
                first.Origin,
                $"{cause}, not 1. "
                    + (
                        Math.Abs(sum - 100) <= 1
                            ? "Write percentages as fractions or with a % sign."
                            : "Correct a share, or add a row for the rest."
                    )
            );
        else if (gap > 1e-9)
            problems.Warn(first.Origin, $"{cause}, and were rescaled to add up to 1.");
        return new Rule(first.Pattern, first.Origin, rows, sum > 0 ? sum : 1);
    }

    private static Rule Scale(StepRow[] rows, ProblemList problems)
    {
        foreach (var twin in rows.Skip(1))
            problems.Error(
                twin.Origin,
                $"Line {rows[0].Origin.Line} has the same keys ({twin.Pattern}). Keep one of the two rows, or use a split."
            );
        return new Rule(rows[0].Pattern, rows[0].Origin, [rows[0]], 1);
    }

    /// <summary>The rows that share a pattern, and the sum that their shares are divided by.</summary>
    private sealed class Rule(Key pattern, Origin origin, StepRow[] rows, double sum) : IRule
    {
        public Key Pattern => pattern;

        public Origin Origin => origin;

        public StepRow[] Rows => rows;

        public double Sum => sum;
    }
}

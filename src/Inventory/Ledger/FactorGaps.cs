using Inventory.Diagnostics;
using Inventory.Factors;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Ledger;

/// <summary>Says which sources lack factors, once for each fuel and technology: a missing factor is never a zero.</summary>
internal static class FactorGaps
{
    public static void Report(IReadOnlyList<LedgerEntry> cases, FactorChoice factors, ProblemList problems)
    {
        WarnOfSlips(cases, factors, problems);
        foreach (
            var gap in cases
                .Select(c => (c.Source, Missing: Missing(c, factors)))
                .Where(c => c.Missing != "")
                .GroupBy(c => (c.Source.Key.Fuel, c.Source.Key.Technology, c.Missing))
        )
        {
            var (fuel, technology, missing) = gap.Key;
            var origin = gap.Select(c => c.Source.Activity.Origin).MinBy(o => o.Line);
            string what = Wording.Quote(fuel.Text) + (technology.IsNone ? "" : $" in {Wording.Quote(technology.Text)}");
            if (missing is null)
                problems.Error(origin, $"No factor applies to {what}. {Hint(gap.First().Source.Key, factors)}");
            else
                problems.Warn(
                    origin,
                    $"There is no usable factor of {missing} for {what}, so that emission is NE (not estimated) and is in no total."
                );
        }
    }

    /// <summary>The pollutants that are not estimated; null if no factor applies at all.</summary>
    private static string? Missing(LedgerEntry entry, FactorChoice factors)
    {
        var source = factors.CaseOf(entry.Source);
        static bool IsStated(Rate rate) =>
            rate.Value.Notation != Notation.NE || rate.Factor?.Value.Notation == Notation.NE;
        bool any =
            Array.Exists(entry.Rates, r => IsStated(r) || r.Factor is { Per.IsFuel: true } && source.Measure.IsFuel)
            || factors.Candidates.Except(entry.Rates.Select(r => r.Pollutant)).Any(p => factors.HasFactor(source, p));
        return any ? Wording.List(entry.Rates.Where(r => !IsStated(r)).Select(r => r.Pollutant)) : null;
    }

    /// <summary>A fuel misspelt in one row of a user's table keeps its other factors, so the slip would show only as a gap, or not at all.</summary>
    private static void WarnOfSlips(IReadOnlyList<LedgerEntry> cases, FactorChoice factors, ProblemList problems)
    {
        var burned = cases.ToLookup(c => c.Source.Key.Fuel);
        var idle = factors
            .Sets.Where(s => s.Vocabulary == Vocabulary.None)
            .SelectMany(s => s.Rows)
            .Where(r => r.Use && !r.Pattern.Fuel.IsNone && !burned.Contains(r.Pattern.Fuel));
        foreach (var rows in idle.GroupBy(r => r.Pattern.Fuel))
        {
            if (
                Wording.Nearest(rows.Key.Text, burned.Select(fuel => fuel.Key.Text)) is { } near
                && rows.FirstOrDefault(row =>
                    !burned[Name.Of(near)].Any(c => factors.HasFactor(factors.CaseOf(c.Source), row.Pollutant))
                )
                    is { } stray
            )
                problems.Warn(
                    stray.Origin,
                    $"The fuel {Wording.Quote(rows.Key.Text)} matches no activity, and {Wording.Quote(near)} has no factor of {stray.Pollutant}. Mend the name if it is misspelt."
                );
        }
    }

    private static string Hint(Key key, FactorChoice factors)
    {
        var patterns = factors
            .Sets.SelectMany(s => s.Rows)
            .Where(r => r.Use)
            .Select(r => r.Pattern)
            .Distinct()
            .ToList();
        var sameFuel = patterns.FindAll(p => factors.Sets.Any(s => p.Fuel == s.Vocabulary.Usual(key).Fuel));
        if (sameFuel.Count > 0)
            return $"There are factors for {Wording.List(sameFuel, 8)}. Give the activity those keys, directly or with a split step, on a basis that converts; or add a factor.";
        string near = Wording.Nearest(key.Fuel.Text, patterns.Select(p => p.Fuel.Text).Distinct()) is { } fuel
            ? $"Did you mean {Wording.Quote(fuel)}? "
            : "";
        return $"{near}Add a factor, turn it into a fuel that has one with a split step, or list it in `exclude` under [activity].";
    }
}

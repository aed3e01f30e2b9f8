using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Factors;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Ledger;

/// <summary>Says which sources lack factors, once for each fuel and technology: a missing factor is no zero.</summary>
internal sealed class FactorGaps(FactorChoice choice, ProblemList problems)
{
    private FactorTables Tables => choice.Tables;

    /// <param name="examples">One entry of each kind of source that has a number.</param>
    public void Report(IReadOnlyList<LedgerEntry> examples)
    {
        WarnOfMisspeltFuels(examples);

        foreach (var alike in examples.GroupBy(GapOf))
        {
            var gap = alike.Key;
            var key = gap.FuelAndTechnology;
            var origin = alike.Select(entry => entry.Source.Activity.Origin).MinBy(row => row.Line);
            if (gap.LacksAllFactors)
            {
                problems.Error(origin, $"No factor applies to {Describe(key)}. {Hint(key)}");
            }
            else if (gap.NotEstimated.Length > 0)
            {
                problems.Warn(
                    WarningCode.MissingFactor,
                    origin,
                    $"There is no usable factor of {gap.NotEstimated} for {Describe(key)}, "
                        + "so that emission is NE (not estimated) and is in no total."
                );
            }
        }
    }

    private static string Describe(Key key)
    {
        string fuel = Wording.Quote(key.Fuel.Text);
        return key.Technology.IsNone ? fuel : $"{fuel} in {Wording.Quote(key.Technology.Text)}";
    }

    /// <summary>A number, or a notation key that a table gives in so many words.</summary>
    private static bool IsStated(Rate rate) =>
        rate.Value.Notation != Notation.NE || rate.Factor?.Value.Notation == Notation.NE;

    private FactorGap GapOf(LedgerEntry entry)
    {
        var key = entry.Source.Key.FuelAndTechnology;
        if (!HasAnyFactor(entry))
            return new FactorGap(key, LacksAllFactors: true, NotEstimated: "");

        var missing = entry.Rates.Where(rate => !IsStated(rate)).Select(rate => rate.Pollutant);
        return new FactorGap(key, LacksAllFactors: false, Wording.List(missing));
    }

    /// <summary>
    /// A factor per amount of fuel counts even if it could not be converted, which has its own error.
    /// So does a factor of a pollutant that the recipe does not ask for.
    /// </summary>
    private bool HasAnyFactor(LedgerEntry entry)
    {
        var kind = Tables.KindOf(entry.Source);
        bool Applies(Rate rate) =>
            IsStated(rate)
            || rate.Factor?.Value.Notation == Notation.BDL
            || (rate.Factor is { Per.IsFuel: true } && kind.Measure.IsFuel);

        var unwanted = Tables.Pollutants.Except(entry.Rates.Select(rate => rate.Pollutant));
        return entry.Rates.Any(Applies) || unwanted.Any(pollutant => choice.HasFactor(kind, pollutant));
    }

    /// <summary>
    /// A fuel misspelt in one row of a user's table keeps its other factors,
    /// so the slip would show only as a gap, or not at all.
    /// </summary>
    private void WarnOfMisspeltFuels(IReadOnlyList<LedgerEntry> examples)
    {
        var kindsByFuel = examples.ToLookup(entry => entry.Source.Key.Fuel, entry => Tables.KindOf(entry.Source));
        var burnedFuels = kindsByFuel.Select(kinds => kinds.Key.Text);
        bool IsOfUnburnedFuel(Factor row) => !row.Pattern.Fuel.IsNone && !kindsByFuel.Contains(row.Pattern.Fuel);

        var usersRows = Tables.Sets.Where(set => set.Vocabulary == Vocabulary.None).SelectMany(set => set.Rows);
        var unmatched = usersRows.Where(row => row.Use && IsOfUnburnedFuel(row));
        foreach (var rows in unmatched.GroupBy(row => row.Pattern.Fuel))
        {
            string written = rows.Key.Text;
            if (Wording.Nearest(written, burnedFuels) is not { } meant)
                continue;

            var kindsMeant = kindsByFuel[Name.Of(meant)];
            bool WouldFillGap(Factor row) => !kindsMeant.Any(kind => choice.HasFactor(kind, row.Pollutant));
            if (rows.FirstOrDefault(WouldFillGap) is not { } stray)
                continue;

            problems.Warn(
                WarningCode.MisspeltFuel,
                stray.Origin,
                $"The fuel {Wording.Quote(written)} matches no activity, and {Wording.Quote(meant)} "
                    + $"has no factor of {stray.Pollutant}. Mend the name if it is misspelt."
            );
            foreach (var row in rows)
                row.Row.Claim(RowUse.Named);
        }
    }

    private string Hint(Key key)
    {
        var usable = Tables.Sets.SelectMany(set => set.Rows).Where(row => row.Use);
        var patterns = usable.Select(row => row.Pattern).Distinct().ToList();

        var spellings = Tables.Sets.Select(set => set.Vocabulary.Usual(key).Fuel).ToHashSet();
        var ofSameFuel = patterns.FindAll(pattern => spellings.Contains(pattern.Fuel));
        if (ofSameFuel.Count > 0)
        {
            return $"There are factors for {Wording.List(ofSameFuel, 8)}. Give the activity those keys, "
                + "directly or with a split step, on a basis that converts; or add a factor.";
        }

        string? near = Wording.Nearest(key.Fuel.Text, patterns.Select(pattern => pattern.Fuel.Text).Distinct());
        string suggestion = near is null ? "" : $"Did you mean {Wording.Quote(near)}? ";
        return $"{suggestion}Add a factor, turn it into a fuel that has one with a split step, "
            + "or list it in `exclude` under [activity]. A fuel that a step makes needs a factor, if only NA.";
    }

    /// <summary>What sources lack. NotEstimated lists pollutants in words, and is empty for none.</summary>
    private sealed record FactorGap(Key FuelAndTechnology, bool LacksAllFactors, string NotEstimated);
}

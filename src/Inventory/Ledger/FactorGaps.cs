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
        WarnOfSlips(examples);

        var alike = examples.GroupBy(entry => new FactorGap(entry.Source.Key.FuelAndTechnology, MissingOf(entry)));
        foreach (var entries in alike.Where(entries => entries.Key.Pollutants != ""))
        {
            var (key, pollutants) = entries.Key;
            var origin = entries.Select(entry => entry.Source.Activity.Origin).MinBy(row => row.Line);
            if (pollutants is null)
            {
                problems.Error(origin, $"No factor applies to {Describe(key)}. {Hint(key)}");
                continue;
            }

            problems.Warn(
                origin,
                $"There is no usable factor of {pollutants} for {Describe(key)}, "
                    + "so that emission is NE (not estimated) and is in no total."
            );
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

    /// <summary>The pollutants that are not estimated; null if no factor applies at all.</summary>
    private string? MissingOf(LedgerEntry entry)
    {
        var missing = entry.Rates.Where(rate => !IsStated(rate)).Select(rate => rate.Pollutant);
        return HasAnyFactor(entry) ? Wording.List(missing) : null;
    }

    private bool HasAnyFactor(LedgerEntry entry)
    {
        var kind = Tables.KindOf(entry.Source);
        bool Applies(Rate rate) => IsStated(rate) || (rate.Factor is { Per.IsFuel: true } && kind.Measure.IsFuel);

        var unwanted = Tables.Pollutants.Except(entry.Rates.Select(rate => rate.Pollutant));
        return entry.Rates.Any(Applies) || unwanted.Any(pollutant => choice.HasFactor(kind, pollutant));
    }

    /// <summary>
    /// A fuel misspelt in one row of a user's table keeps its other factors,
    /// so the slip would show only as a gap, or not at all.
    /// </summary>
    private void WarnOfSlips(IReadOnlyList<LedgerEntry> examples)
    {
        var burned = examples.ToLookup(entry => entry.Source.Key.Fuel, entry => Tables.KindOf(entry.Source));
        var ownRows = Tables.Sets.Where(set => set.Vocabulary == Vocabulary.None).SelectMany(set => set.Rows);
        var idle = ownRows.Where(row => row.Use && !row.Pattern.Fuel.IsNone && !burned.Contains(row.Pattern.Fuel));

        foreach (var rows in idle.GroupBy(row => row.Pattern.Fuel))
        {
            if (Wording.Nearest(rows.Key.Text, burned.Select(kinds => kinds.Key.Text)) is not { } near)
                continue;

            var nearKinds = burned[Name.Of(near)];
            if (rows.FirstOrDefault(row => !nearKinds.Any(kind => choice.HasFactor(kind, row.Pollutant))) is { } stray)
            {
                problems.Warn(
                    stray.Origin,
                    $"The fuel {Wording.Quote(rows.Key.Text)} matches no activity, and {Wording.Quote(near)} "
                        + $"has no factor of {stray.Pollutant}. Mend the name if it is misspelt."
                );
            }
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
            + "or list it in `exclude` under [activity].";
    }

    private sealed record FactorGap(Key FuelAndTechnology, string? Pollutants);
}

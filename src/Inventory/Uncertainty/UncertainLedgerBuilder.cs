using Inventory.Diagnostics;
using Inventory.Factors;
using Inventory.Fuels;
using Inventory.Ledger;
using Inventory.Quantities;
using Inventory.Sources;
using Inventory.Sources.Steps;

namespace Inventory.Uncertainty;

/// <summary>
/// Follows each entry of a ledger back to its input rows. A row is one ratio however many sources use it:
/// a factor shared by 30 provinces is one uncertain number, not 30.
/// </summary>
/// <param name="correlations">The groups of factors that move together.</param>
/// <param name="seed">Of the random numbers.</param>
/// <param name="problems">Receives distributions that reach below zero.</param>
internal sealed class UncertainLedgerBuilder(Correlations correlations, long seed, ProblemList problems)
{
    private readonly Dictionary<object, UncertainRatio?> _ratios = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Rate[], UncertainRatio?[]> _rates = [];
    private readonly List<InputRatio> _shared = [];
    private readonly List<UncertainInput> _unstated = [];

    public UncertainLedger Build(EmissionLedger ledger)
    {
        var entries = new List<UncertainEntry>();
        foreach (var entry in ledger.Entries.Where(entry => entry.Source.Amount.Value > 0))
        {
            ListAsUnstated(entry.Source.Controls);
            entries.Add(new UncertainEntry(entry, OfAmount(entry.Source), OfRates(entry.Rates)));
        }
        return new UncertainLedger(ledger, entries, _shared, _unstated);
    }

    /// <summary>A control cannot state an uncertainty.</summary>
    private void ListAsUnstated(Controls? controls)
    {
        for (; controls is not null; controls = controls.Previous)
        {
            foreach (var row in controls.Rows)
            {
                if (_ratios.TryAdd(row, null))
                    _unstated.Add(InputNames.Of(row));
            }
        }
    }

    private UncertainRatio? OfAmount(Source source)
    {
        var activity = source.Activity;
        var own = OfRow(activity, activity.Value.Value, activity.Spread, () => InputNames.Of(activity));
        return ProductRatio.Of([new(own), new(OfStepsUpTo(source.LastStep))]);
    }

    /// <summary>The shares of a split are drawn one by one and divided by their sum, so they add up to 1.</summary>
    private UncertainRatio? OfStepsUpTo(AppliedStep? step)
    {
        if (step is null)
            return null;

        return Once(step, () =>
        {
            var sumOfShares = step.Step.Kind == StepKind.Split ? OfSumOfShares(step) : null;
            var earlier = OfStepsUpTo(step.Previous);
            var own = OfStepRow(step, step.Row);
            var conversion = OfConversion(step.Conversion);
            return ProductRatio.Of([new(earlier), new(own), new(sumOfShares, Power: -1), new(conversion)]);
        });
    }

    private UncertainRatio? OfSumOfShares(AppliedStep split)
    {
        WeightedRatio ShareOf(StepRow row) => new(row.Value.Value * row.Unit.Scale, OfStepRow(split, row));

        return Once(split.Siblings, () => MeanRatio.Of(split.Siblings.Select(ShareOf)));
    }

    private UncertainRatio? OfStepRow(AppliedStep step, StepRow row)
    {
        // The only share of a split is the whole, whatever is drawn.
        var kind = step.Step.Kind;
        if (kind == StepKind.Split && step.Siblings.Count == 1)
            return null;

        return OfRow(row, row.Value.Value, row.Spread, () => InputNames.Of(row, kind));
    }

    private UncertainRatio? OfConversion(Conversion conversion)
    {
        RaisedRatio OfLink(ConversionLink link) => new(OfProperty(link.Property), link.Power);

        return Once(conversion, () => ProductRatio.Of(conversion.Links.Select(OfLink)));
    }

    /// <summary>Moisture and ash convert by what they leave: 1 − the property.</summary>
    private UncertainRatio? OfProperty(FuelProperty property)
    {
        var own = OfRow(property, property.Value, property.Spread, () => InputNames.Of(property));
        return property.Property is "moisture" or "ash"
            ? MeanRatio.Of([new(1, null), new(-property.InBaseUnits, own)])
            : own;
    }

    private UncertainRatio?[] OfRates(Rate[] rates)
    {
        if (_rates.TryGetValue(rates, out var known))
            return known;

        var ratios = Array.ConvertAll(rates, OfRate);
        _rates[rates] = ratios;
        return ratios;
    }

    private UncertainRatio? OfRate(Rate rate)
    {
        if (rate.Value.Value == 0)
            return null;

        return Once(rate, () =>
        {
            var own = rate.Factor is { } factor ? OfFactor(factor) : null;
            bool includesParents = own is not null && rate.Factor is { SdIncludesParent: true };
            var parents = includesParents ? null : MeanRatio.Of(rate.Parents.Select(OfParent));
            var conversion = OfConversion(rate.Conversion);
            return ProductRatio.Of([new(own), new(conversion), new(parents)]);
        });
    }

    private WeightedRatio OfParent(ParentRate parent) =>
        new(parent.Coefficient * parent.Rate.Value.Value, OfRate(parent.Rate));

    private UncertainRatio? OfFactor(Factor factor) =>
        OfRow(factor, factor.Value.Value, factor.Spread, () => correlations.Assign(factor));

    private UncertainRatio? OfRow(object row, double value, Spread? spread, Func<UncertainInput> name)
    {
        if (value == 0)
            return null;
        if (_ratios.TryGetValue(row, out var known))
            return known;

        var ratio = OfInput(name(), value, spread);
        _ratios[row] = ratio;
        if (ratio is not null && row is not Activity)
            _shared.Add(ratio);
        return ratio;
    }

    /// <summary>A spread of zero says that the input is exact; no spread at all says nothing.</summary>
    private InputRatio? OfInput(UncertainInput input, double value, Spread? spread)
    {
        if (spread is null)
        {
            _unstated.Add(input);
            return null;
        }

        var variate = Variate.Of(spread, value);
        if (variate.RelativeSd is not > 0)
            return null;

        if (variate.GoesNegative)
        {
            problems.Warn(
                WarningCode.NegativeDraws,
                input.Origin,
                "This distribution reaches below zero, and is not cut off there. "
                    + "A lognormal suits so wide a spread better."
            );
        }
        return new InputRatio(input, variate, seed);
    }

    private UncertainRatio? Once(object subject, Func<UncertainRatio?> make)
    {
        if (_ratios.TryGetValue(subject, out var known))
            return known;

        var ratio = make();
        _ratios[subject] = ratio;
        return ratio;
    }
}

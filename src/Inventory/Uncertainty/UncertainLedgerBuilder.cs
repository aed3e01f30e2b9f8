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
internal sealed class UncertainLedgerBuilder
{
    private readonly Dictionary<object, UncertainRatio?> _ratios = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Rate[], UncertainRatio?[]> _rates = [];
    private readonly Correlations _correlations;
    private readonly FuelProperties _fuels;
    private readonly ProblemList _problems;
    private readonly InputRegister _inputs;
    private readonly ShareRatios _shares;

    /// <param name="correlations">The groups of rows that move together.</param>
    /// <param name="fuels">They converted included points to the unit of their total.</param>
    /// <param name="problems">Receives spreads that cannot hold as they are stated.</param>
    public UncertainLedgerBuilder(Correlations correlations, FuelProperties fuels, ProblemList problems)
    {
        _correlations = correlations;
        _fuels = fuels;
        _problems = problems;
        _inputs = new InputRegister(problems);
        _shares = new ShareRatios(_inputs, problems);
    }

    public UncertainLedger Build(EmissionLedger ledger, long seed)
    {
        List<UncertainEntry> entries = [.. ledger.Entries.SelectMany(PartsOf)];
        _inputs.Seed(seed);
        return new UncertainLedger(ledger, entries, _inputs.Shared, _inputs.Unstated);
    }

    /// <summary>
    /// The rest of a total is the total less each of its points, so it has parts even where it is zero.
    /// </summary>
    private IEnumerable<UncertainEntry> PartsOf(LedgerEntry entry)
    {
        var source = entry.Source;
        double product = source.LastStep?.Product.Value ?? 1;
        if (!source.Amount.IsNumber || product == 0)
            return [];
        if (source.Activity.Given is not null)
            return [new UncertainEntry(entry, source.Amount.Value, null, new UncertainRatio?[entry.Rates.Length])];

        UncertainEntry EntryOf(WeightedRatio row)
        {
            var amount = ProductRatio.Of([new(row.Ratio), new(OfStepsUpTo(source.LastStep))]);
            return new UncertainEntry(entry, row.Weight * product, amount, OfRates(entry.Rates));
        }

        return RowsBehind(source.Activity, source.Activity.Amount.Value).Select(EntryOf);
    }

    /// <summary>The rows as they were read, each weighted by what it adds to the amount.</summary>
    private IEnumerable<WeightedRatio> RowsBehind(Activity activity, double amount) =>
        activity.Parts switch
        {
            [] or [_] when amount == 0 => [],
            [] => [new(amount, OfActivity(activity, standsFor: activity))],
            [{ Row.Parts: [] } only] => [new(amount, OfActivity(only.Row, standsFor: activity))],
            _ => activity.Parts.SelectMany(part => RowsOfPart(part, activity, amount)),
        };

    private IEnumerable<WeightedRatio> RowsOfPart(Part<Activity> part, Activity whole, double amount)
    {
        double share = amount == whole.Amount.Value ? 1 : amount / whole.Amount.Value;
        var rows = RowsBehind(part.Row, share * part.Amount);
        if (part.Row.Unit.Of == whole.Unit.Of)
            return rows;

        var conversion = _fuels.Convert(part.Row.Key, part.Row.Unit.Of, whole.Unit.Of, _problems);
        var converted = new RaisedRatio(OfConversion(conversion ?? Conversion.Identity));
        return rows.Select(row => row with { Ratio = ProductRatio.Of([new(row.Ratio), converted]) });
    }

    private UncertainRatio? OfActivity(Activity row, Activity standsFor) =>
        Once(row, () =>
            _inputs.RatioOf(InputName.Of(row, standsFor), row.Value.Value, row.Spread, _correlations.GroupOf(row))
        );

    private UncertainRatio? OfStepsUpTo(AppliedStep? step)
    {
        if (step is null)
            return null;

        return Once(step, () =>
        {
            var earlier = OfStepsUpTo(step.Previous);
            var own = step.Step.Kind == StepKind.Split ? _shares.Of(step.Row, step.Siblings) : OfScale(step.Row);
            var conversion = OfConversion(step.Conversion);
            return ProductRatio.Of([new(earlier), new(own), new(conversion)]);
        });
    }

    private UncertainRatio? OfScale(StepRow row) =>
        Once(row, () =>
            row.Parts.Count > 0
                ? MeanRatio.Of(row.Parts, OfScale)
                : _inputs.RatioOf(InputName.Of(row, StepKind.Scale), row.Value.Value, row.Spread)
        );

    private UncertainRatio? OfConversion(Conversion conversion)
    {
        RaisedRatio OfLink(ConversionLink link) => new(OfConverting(link.Property), link.Power);

        return Once(conversion, () => ProductRatio.Of(conversion.Links.Select(OfLink)));
    }

    /// <summary>Moisture and ash convert by what they leave: 1 − the property.</summary>
    private UncertainRatio? OfConverting(FuelProperty property)
    {
        var own = OfProperty(property);
        return property.Property is "moisture" or "ash" ? MeanRatio.OfRest(property.InBaseUnits, own) : own;
    }

    private UncertainRatio? OfProperty(FuelProperty property) =>
        Once(property, () =>
            property.Parts.Count > 0
                ? MeanRatio.Of(property.Parts, OfProperty)
                : _inputs.RatioOf(InputName.Of(property), property.Value, property.Spread)
        );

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
            rate.Factor is { Parts.Count: > 0 } between ? OfYears(between, rate.Ingredients) : OfOneYear(rate)
        );
    }

    /// <summary>Each of the two years has its own basis, and so its own conversion or parent.</summary>
    private UncertainRatio? OfYears(Factor between, IReadOnlyList<Rate> ends) =>
        MeanRatio.Of(between.Parts.Zip(ends, (part, end) => new WeightedRatio(part.Amount, OfRate(end))));

    private UncertainRatio? OfOneYear(Rate rate)
    {
        var own = rate.Factor is { } factor ? OfFactor(factor) : null;
        bool includesParents = own is not null && rate.Factor is { SdIncludesParent: true };
        var parents = includesParents ? null : MeanRatio.Of(rate.Parents.Select(OfParent));
        var conversion = OfConversion(rate.Conversion);
        return ProductRatio.Of([new(own), new(conversion), new(parents)]);
    }

    private WeightedRatio OfParent(ParentRate parent) =>
        new(parent.Coefficient * parent.Rate.Value.Value, OfRate(parent.Rate));

    private UncertainRatio? OfFactor(Factor factor) =>
        Once(factor, () =>
            _inputs.RatioOf(InputName.Of(factor), factor.Value.Value, factor.Spread, _correlations.GroupOf(factor))
        );

    private UncertainRatio? Once(object subject, Func<UncertainRatio?> make)
    {
        if (_ratios.TryGetValue(subject, out var known))
            return known;

        var ratio = make();
        _ratios[subject] = ratio;
        return ratio;
    }
}

using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Fuels;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Factors;

/// <summary>Makes the rate that one rule of a table gives one kind of source.</summary>
/// <param name="kind">With no controls.</param>
/// <param name="bases">Converts to its measure.</param>
/// <param name="parentRate">Its rate of a pollutant that a factor is a share of.</param>
/// <param name="problems">Receives samples that cannot be counted.</param>
internal sealed class RuleRates(
    SourceKind kind,
    FactorBases bases,
    Func<Pollutant, Rate> parentRate,
    ProblemList problems
)
{
    public Rate Of(FactorRule rule)
    {
        if (rule.Years is { } years)
            return Interpolate(years);

        var nearest = bases.Nearest(kind, rule.Bases);
        var rate = Of(nearest);
        return rule.Bases.Count > 1 && rate.Value.IsNumber ? WithOtherSamples(rate, nearest, rule) : rate;
    }

    private Rate Of(Factor factor)
    {
        if (!factor.Value.IsNumber)
        {
            var notation = factor.Value.Notation == Notation.BDL ? Figure.NotEstimated : factor.Value;
            return new Rate(factor.Pollutant, notation) { Factor = factor };
        }

        double value = factor.Value.Value * factor.Scale;
        if (factor.Unit.Parent is { } whole)
        {
            var parent = parentRate(whole);
            return new Rate(factor.Pollutant, parent.Value * value) { Factor = factor, Parents = [new(1, parent)] };
        }

        if (kind.Measure == Measure.None || bases.ConvertOrReport(kind, factor) is not { } conversion)
            return new Rate(factor.Pollutant, Figure.NotEstimated) { Factor = factor };

        return new Rate(factor.Pollutant, value * conversion.Multiplier) { Factor = factor, Conversion = conversion };
    }

    /// <summary>A sample that is published only on another basis is a replicate all the same.</summary>
    private Rate WithOtherSamples(Rate rate, Factor nearest, FactorRule rule)
    {
        static bool IsSample(Factor row) => row.Sample.Length > 0 && row.Value.IsNumber;

        var counted = nearest.Rows.Where(IsSample).Select(row => row.Sample).ToHashSet();
        var others = rule.Rows.Where(row => IsSample(row) && !counted.Contains(row.Sample)).GroupBy(row => row.Sample);
        var rates =
            counted.Count == 0 ? [] : others.Select(sample => RateOfSample([.. sample])).OfType<Rate>().ToList();
        double kgPerValue = KgPerValue(nearest);
        if (rates.Count == 0 || kgPerValue == 0)
            return rate;

        var converted = rates
            .Select(other => other.Factor?.On(nearest, other.Value.Value / kgPerValue))
            .OfType<Factor>();
        return Of(Replicates.MeanOf(nearest.Rows.Concat(converted))) with { Ingredients = rates };
    }

    /// <summary>Null if it gives no number, which is then reported.</summary>
    private Rate? RateOfSample(List<Factor> onItsBases)
    {
        var sample = bases.Nearest(kind, onItsBases);
        if (bases.CanConvert(kind, sample) && Of(sample) is { Value.IsNumber: true } rate)
            return rate;

        string remedy = sample.Unit.Parent is { } whole
            ? $"Give a factor of {whole}."
            : FuelProperties.Remedy(kind.Key.Fuel, kind.Measure, sample.Per);
        problems.Warn(
            WarningCode.UnusableFactor,
            sample.Origin,
            $"The sample {sample.Sample} is in {sample.Unit}, with nothing to convert it by, so it is left out of "
                + $"the mean of {sample.Pollutant} for {kind.Key.FuelAndTechnology}. {remedy}",
            SourcesWith.Keys(kind.Key, sample.Pollutant)
        );
        sample.Row.Claim(RowUse.Named);
        return null;
    }

    /// <summary>The rate lies on the straight line, whatever the units and bases of its two ends.</summary>
    private Rate Interpolate(Between<FactorRule> years)
    {
        Rate[] ends = [Of(years.Before), Of(years.After)];

        // "Not occurring" is a zero to interpolate from. Any other key holds for the years between.
        if (Array.Find(ends, end => end.Value.Notation is not (Notation.None or Notation.NO)) is { } keyed)
            return keyed;

        var model = Array.Find(ends, end => end.Value.Value > 0) ?? ends[0];
        if (model.Factor is not { } factor || model.Value.Value == 0)
            return model with { Ingredients = ends };

        double kgPerValue = KgPerValue(factor);

        double[] weights = [1 - years.Progress, years.Progress];
        var parts = ends.Zip(weights, (end, weight) =>
            new Part<Factor>(end.Factor ?? factor, weight * end.Value.Value / kgPerValue)
        );
        return Of(factor.Interpolated(years.Pattern, [.. parts], years.Note)) with { Ingredients = ends };
    }

    /// <summary>The rate that a value of 1 in a factor's unit gives.</summary>
    private double KgPerValue(Factor factor) => Of(factor with { Value = 1 }).Value.Value;
}

using Inventory.Diagnostics;
using Inventory.Sources.Steps;

namespace Inventory.Uncertainty;

/// <summary>
/// The shares of splits. One after another, the surest first, each takes a random fraction of what those before it
/// have left, and that fraction is just so uncertain that the share has its stated sd. The others divide the rest.
/// So in every draw the shares lie from 0 to 1 and add up to 1.
/// </summary>
/// <param name="inputs">Receives the rows.</param>
/// <param name="problems">Receives spreads that cannot hold.</param>
internal sealed class ShareRatios(InputRegister inputs, ProblemList problems)
{
    /// <summary>A share's sd may differ from the stated one by so much of it without a warning.</summary>
    private const double Tolerance = 0.15;

    /// <summary>An sd that is smaller than this is rounding.</summary>
    private const double Rounding = 1e-12;

    private readonly Dictionary<StepRow, UncertainRatio?> _ratios = new(ReferenceEqualityComparer.Instance);

    /// <param name="row">As it was read, or interpolated.</param>
    /// <param name="split">All rows of its split, itself among them.</param>
    public UncertainRatio? Of(StepRow row, IEnumerable<StepRow> split)
    {
        if (_ratios.TryGetValue(row, out var known))
            return known;

        if (row.Parts.Count > 0)
            _ratios[row] = MeanRatio.Of(row.Parts, end => Of(end, SplitInYearOf(end, split)));
        else
            Divide(Share.AllOf(split));
        return _ratios.GetValueOrDefault(row);
    }

    private static IEnumerable<StepRow> SplitInYearOf(StepRow end, IEnumerable<StepRow> interpolated) =>
        interpolated.SelectMany(row => row.Parts).Select(part => part.Row).Where(row => row.Pattern == end.Pattern);

    /// <summary>
    /// Those that state a spread. If all do, the least sure is left to take the rest. But two shares are one number,
    /// and the wider of its two spreads holds.
    /// </summary>
    private static List<Share> ToDraw(List<Share> shares)
    {
        var stated = shares
            .Where(share => share.Spread is not null)
            .OrderBy(share => Wording.Significant(share.Sd, digits: 9))
            .ThenBy(share => share.Value)
            .ToList();
        if (stated.Count < shares.Count)
            return stated;

        return stated is [var surer, var wider] && wider.Sd > surer.Sd + Rounding ? [wider] : [.. stated.SkipLast(1)];
    }

    private void Divide(List<Share> shares)
    {
        var drawn = ToDraw(shares);
        var others = shares.Except(drawn).ToList();

        var left = new Remainder(1, null);
        foreach (var share in drawn)
        {
            var fraction = FractionOf(share, left);
            _ratios[share.Row] = ProductRatio.Of([new(left.Ratio), new(fraction)]);
            left = left.Less(share.Value, fraction);
        }

        foreach (var share in others)
            _ratios[share.Row] = left.Ratio;

        // A single one is the complement of the drawn shares, which say all there is to say of it.
        if (others.Count > 1)
            others.ForEach(share => inputs.AddUnstated(share.Name));
        if (shares.Count > 1)
            shares.ForEach(WarnIfNotAsStated);
    }

    /// <summary>The part of what is left that a share takes. Null if it is exact.</summary>
    private InputRatio? FractionOf(Share share, Remainder left)
    {
        // share = left × fraction, so their relative variances add up.
        double inherited = share.Value * RelativeSd(left.Ratio);
        if (share.Spread is not { } stated || share.Sd <= inherited + Rounding)
            return null;

        double ownSd = Math.Sqrt((share.Sd * share.Sd) - (inherited * inherited));
        var own = left.Ratio is null ? stated : stated with { Sd = ownSd };
        var variate = FractionVariate.Of(own.Times(1 / left.Value) ?? own, share.Value / left.Value);
        if (variate.IsCutOff)
        {
            problems.Warn(
                WarningCode.NegativeDraws,
                share.Row.Origin,
                "This distribution would take a share below zero, and is cut off there, so it is narrower than stated. "
                    + "Leave `distribution` blank for one that stays from 0 to 1."
            );
        }
        return inputs.RatioOf(share.Name, variate);
    }

    private void WarnIfNotAsStated(Share share)
    {
        double sd = share.Value * RelativeSd(_ratios[share.Row]);
        if (share.Spread is null || Math.Abs(sd - share.Sd) <= (Tolerance * share.Sd) + Rounding)
            return;

        string InRowsUnit(double fraction) => Wording.Number(fraction * share.Row.Value.Value / share.Value, 3);
        problems.Warn(
            WarningCode.RescaledShares,
            share.Row.Origin,
            $"The share of {share.Row.Description} is drawn with an sd of {InRowsUnit(sd)}, not the stated "
                + $"{InRowsUnit(share.Sd)}, because the shares of a split lie from 0 to 1 and add up to 1. "
                + "State spreads that agree, or leave that of the share which takes the rest blank."
        );
    }

    private static double RelativeSd(UncertainRatio? ratio) =>
        Math.Sqrt(ratio?.Effects.Sum(effect => effect.Change * effect.Change) ?? 0);

    /// <summary>What the shares so far have left of the whole. Its ratio is null if it is exact.</summary>
    private sealed record Remainder(double Value, UncertainRatio? Ratio)
    {
        public Remainder Less(double share, UncertainRatio? fraction) =>
            new(Value - share, ProductRatio.Of([new(Ratio), new(MeanRatio.OfRest(share / Value, fraction))]));
    }
}

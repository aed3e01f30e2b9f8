using Inventory.Diagnostics;
using Inventory.Lineage;

namespace Inventory.Analysis.Differences;

/// <summary>The steps, controls, factors and proxies that a run used.</summary>
internal static class ComparedInputs
{
    /// <summary>A difference beyond so many digits is rounding.</summary>
    public const int Digits = 12;

    public static IEnumerable<ComparedInput> Steps(StoredRun run) =>
        SourcesOf(run).DistinctBy(source => source.Step).SelectMany(run.StepsOf).Select(OfStep);

    public static IEnumerable<ComparedInput> Controls(StoredRun run) =>
        RatesOf(run).Where(named => named.Rate.Retained != 1).Select(OfControl);

    /// <summary>A derived pollutant or a share follows its parent, whose own row names the cause.</summary>
    public static IEnumerable<ComparedInput> Factors(StoredRun run) => RatesOf(run).Select(OfFactor);

    public static IEnumerable<ComparedInput> Proxies(StoredRun run) =>
        run.Map.Parts.Where(part => part.Lon is null).Select(OfProxy);

    private static ComparedInput OfStep(StepRecord step) =>
        new(
            $"{step.Kind} of {step.Pattern}" + Clause(" to ", Keys(step.ToFuel, step.ToTechnology)),
            Wording.Figure(step.Value, step.Unit, "NE", Digits) + Clause(", by ", step.Conversion),
            Wording.Figure(step.Multiplier, "", "NE", Digits),
            new Origin(step.File, step.Line)
        );

    private static ComparedInput OfControl(NamedRate named)
    {
        double retained = named.Rate.Retained;
        string removed = $"{Wording.Number(100 * (1 - retained))}% removed";
        return new ComparedInput(named.What, removed, Wording.Number(retained, Digits));
    }

    private static ComparedInput OfFactor(NamedRate named)
    {
        var rate = named.Rate;
        string shown = FactorAsWritten(rate) + Clause(", by ", rate.Conversion);
        return new ComparedInput(named.What, shown, rate.Fingerprint, new Origin(rate.File, rate.Line));
    }

    private static string FactorAsWritten(RateRecord rate)
    {
        if (rate.File.Length > 0)
            return Wording.Figure(rate.Value, rate.Unit, rate.Notation, Digits);

        return rate.Uncontrolled is null ? rate.Notation : "derived";
    }

    private static ComparedInput OfProxy(MapPart part)
    {
        string text = $"{Wording.Number(part.Share)} × {part.Proxy}";
        return new ComparedInput(part.Sector, text, text);
    }

    private static IEnumerable<SourceRecord> SourcesOf(StoredRun run) => run.Sources.SelectMany(sources => sources);

    private static IEnumerable<NamedRate> RatesOf(StoredRun run)
    {
        var sources = SourcesOf(run).Where(source => source.Amount is not null).DistinctBy(source => source.Rates);
        foreach (var source in sources)
        {
            foreach (var rate in run.Rates[source.Rates].Values)
                yield return new NamedRate($"{rate.Pollutant} of {Keys(source.Fuel, source.Technology)}", rate);
        }
    }

    private static string Keys(params string[] keys) => Wording.Joined(" / ", keys);

    private static string Clause(string opening, string text) => text.Length > 0 ? opening + text : "";

    private sealed record NamedRate(string What, RateRecord Rate);
}

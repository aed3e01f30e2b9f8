using Inventory.Diagnostics;
using Inventory.Factors;
using Inventory.Quantities;
using Inventory.Sources;
using Inventory.Sources.Steps;

namespace Inventory.Ledger;

/// <summary>A recipe's way from the activity of any year to its ledger: the steps, and then the factors.</summary>
/// <param name="Steps">They turn rows of activity into sources.</param>
/// <param name="Factors">They give each source its rates.</param>
/// <param name="Wanted">Null for every pollutant that has a factor.</param>
internal sealed record LedgerMethod(StepChain Steps, FactorTables Factors, IReadOnlyList<Pollutant>? Wanted)
{
    /// <summary>No mass comes near this many kilograms, and sums of such figures would overflow.</summary>
    private const double MostKg = 1e100;

    public EmissionLedger LedgerOf(YearActivity activity, IReadOnlyList<GivenEmission> given, ProblemList problems)
    {
        // That there is nothing to work on has been reported.
        if (activity.Used.Count + given.Count == 0)
            throw problems.Failure();

        var sources = Steps.Apply(activity.Used, Factors.Fuels, problems).OrderBy(source => source.Key).ToList();
        var oneOfEachKind = sources.DistinctBy(Factors.KindOf).ToList();

        var choice = new FactorChoice(Factors, problems, oneOfEachKind);
        var pollutants = Wanted ?? PollutantsOf(oneOfEachKind, given, choice);
        var rates = RatesOf(oneOfEachKind, pollutants, choice, problems);

        LedgerEntry[] entries =
        [
            .. sources.Select(source => new LedgerEntry(source, rates[Factors.KindOf(source)])),
            .. given
                .Select(emission => EntryOf(emission, given, activity.Year, pollutants))
                .OrderBy(entry => entry.Source.Key),
        ];
        RefuseOverflow(entries, problems);
        return new EmissionLedger(pollutants, entries);
    }

    private List<Pollutant> PollutantsOf(List<Source> examples, IEnumerable<GivenEmission> given, FactorChoice choice)
    {
        bool Applies(Pollutant pollutant) =>
            examples.Exists(source => !choice.RateOf(Factors.KindOf(source), pollutant).IsMissing);

        return [.. Factors.Pollutants.Where(Applies).Union(given.Select(emission => emission.Pollutant)).Order()];
    }

    /// <summary>The rates of each kind of source, checked for gaps and for what cannot be true.</summary>
    private Dictionary<SourceKind, Rate[]> RatesOf(
        List<Source> examples,
        IReadOnlyList<Pollutant> pollutants,
        FactorChoice choice,
        ProblemList problems
    )
    {
        var rates = new Dictionary<SourceKind, Rate[]>();
        var emitting = new List<LedgerEntry>();
        foreach (var example in examples)
        {
            var kind = Factors.KindOf(example);
            rates[kind] = [.. pollutants.Select(pollutant => choice.RateOf(kind, pollutant))];
            if (example.Amount.IsNumber)
                emitting.Add(new LedgerEntry(example, rates[kind]));
        }

        new FactorGaps(choice, problems).Report(emitting);
        foreach (var (kind, ratesOfKind) in rates)
            Plausibility.Check(kind, ratesOfKind, Factors.Fuels, problems);
        return rates;
    }

    /// <summary>A pollutant that another variable brings to the same sector is no gap in this one.</summary>
    private static LedgerEntry EntryOf(
        GivenEmission emission,
        IEnumerable<GivenEmission> all,
        int year,
        IReadOnlyList<Pollutant> pollutants
    )
    {
        var ofSector = all.Where(other => other.Sector == emission.Sector).Select(other => other.Pollutant).ToHashSet();
        Figure Absent(Pollutant pollutant) => Figure.Key(ofSector.Contains(pollutant) ? Notation.IE : Notation.NE);
        Rate RateOf(Pollutant pollutant) => new(pollutant, pollutant == emission.Pollutant ? 1 : Absent(pollutant));

        return new LedgerEntry(emission.AsSource(year), [.. pollutants.Select(RateOf)]);
    }

    private static void RefuseOverflow(LedgerEntry[] entries, ProblemList problems)
    {
        foreach (var (source, rates) in entries)
        {
            double amount = source.Amount.Value;
            if (Array.TrueForAll(rates, rate => amount * rate.Value.Value < MostKg))
                continue;

            problems.Error(
                source.Activity.Origin,
                "This activity times its steps and factors is too large to be a mass. Check the values and their units."
            );
        }
    }
}

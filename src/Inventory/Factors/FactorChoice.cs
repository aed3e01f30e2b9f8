using Inventory.Diagnostics;
using Inventory.Fuels;
using Inventory.Keys;
using Inventory.Quantities;
using Inventory.Sources;
using Inventory.Sources.Steps;

namespace Inventory.Factors;

/// <summary>Chooses each source's factors from the sets in order, and brings them to the source's own measure.</summary>
internal sealed class FactorChoice(
    IReadOnlyList<FactorSet> sets,
    IReadOnlyList<Derivation> derivations,
    FuelProperties fuels,
    ProblemList problems
)
{
    private readonly bool _variesByRegion =
        fuels.VariesByRegion || sets.Any(s => s.Rows.Any(r => !r.Pattern.Region.IsNone));
    private readonly Dictionary<(Case, Pollutant), Rate?> _rates = [];

    /// <summary>One missing property is one error, however many factors need it.</summary>
    private readonly Dictionary<string, Problem> _unconvertible = [];

    public IReadOnlyList<FactorSet> Sets => sets;

    public FuelProperties Fuels => fuels;

    /// <summary>Every pollutant that some table or derivation names.</summary>
    public IReadOnlyList<Pollutant> Candidates { get; } =
    [.. sets.SelectMany(s => s.Pollutants).Concat(derivations.Select(d => d.Pollutant)).Distinct().Order()];

    /// <summary>The same choice, with its problems going elsewhere.</summary>
    public FactorChoice Reporting(ProblemList elsewhere) => new(sets, derivations, fuels, elsewhere);

    /// <summary>Sources of one case have the same rates.</summary>
    public Case CaseOf(Source source) =>
        new(
            _variesByRegion ? source.Key : source.Key with { Region = Name.None },
            source.Amount.IsNumber ? source.Measure : Measure.None,
            source.Controls
        );

    public bool HasFactor(Case source, Pollutant pollutant) => Matches(source, pollutant).Any();

    public Rate RateOf(Case source, Pollutant pollutant)
    {
        if (_rates.TryGetValue((source, pollutant), out var rate))
            return rate ?? Circular(source, pollutant);
        _rates[(source, pollutant)] = null;
        return _rates[(source, pollutant)] = source.Controls is null
            ? Choose(source, pollutant)
            : Controlled(source, pollutant);
    }

    /// <summary>A share of another pollutant, or one derived from others, follows their controls unless a row names it.</summary>
    private Rate Controlled(Case source, Pollutant pollutant)
    {
        var plain = RateOf(source with { Controls = null }, pollutant);
        List<ControlRow> rows = [.. source.Controls!.For(pollutant)];
        var parents =
            rows.Exists(r => r.Pollutant == pollutant) || plain.Value.Value == 0
                ? []
                : plain.Parents.Select(p => (p.Coefficient, Rate: RateOf(source, p.Rate.Pollutant))).ToList();
        return new Rate(pollutant, plain.Value)
        {
            Factor = plain.Factor,
            Conversion = plain.Conversion,
            Parents = parents.Count > 0 ? parents : plain.Parents,
            Controls = parents.Count > 0 ? [.. parents.SelectMany(p => p.Rate.Controls).Distinct()] : rows,
            Retained =
                parents.Count > 0
                    ? parents.Sum(p => p.Coefficient * p.Rate.Value.Value)
                        / parents.Sum(p => p.Coefficient * p.Rate.Uncontrolled.Value)
                    : rows.Aggregate(1.0, (left, row) => left * row.Retained),
        };
    }

    private Rate Choose(Case source, Pollutant pollutant)
    {
        Rate? unusable = null;
        foreach (var (bases, broader) in Matches(source, pollutant))
        {
            var factor = bases.Count == 1 ? bases[0] : bases.MinBy(f => Distance(source, f))!;
            var rate = Apply(source, factor);
            if (broader && rate.Value.IsNumber)
                problems.Warn(
                    new Origin(factor.Set),
                    $"Where no set has a factor for {Key.Any with { Fuel = source.Key.Fuel, Technology = source.Key.Technology }}, that of the broader {factor.Pattern} stands in. Add your own factor if it should not."
                );
            if (rate.Value.IsNumber || factor.Value.Notation is not (Notation.None or Notation.BDL))
                return rate;
            unusable ??= rate;
        }
        if (derivations.FirstOrDefault(d => d.Pollutant == pollutant) is { } derivation)
        {
            var terms = derivation.Terms.Select(t => (t.Coefficient, Rate: RateOf(source, t.Pollutant))).ToList();
            if (terms.TrueForAll(t => t.Rate.Value.Notation is Notation.None or Notation.NA or Notation.NO))
                return new Rate(pollutant, terms.Select(t => t.Rate.Value * t.Coefficient).Aggregate((a, b) => a + b))
                {
                    Parents = terms,
                };
        }
        return unusable ?? new Rate(pollutant, Figure.NotEstimated);
    }

    /// <summary>A factor for the very fuel, in any set, comes before one for a broader fuel.</summary>
    private IEnumerable<(IReadOnlyList<Factor> Bases, bool Broader)> Matches(Case source, Pollutant pollutant) =>
        sets.Select(s => (Bases: s.Find(source.Key, pollutant, problems), false))
            .Concat(sets.Select(s => (Bases: s.FindBroader(source.Key, pollutant, problems), true)))
            .Where(match => match.Bases.Count > 0);

    /// <summary>How far a factor's basis is from the source's measure: the fewer conversions, the better.</summary>
    private int Distance(Case source, Factor factor) =>
        !factor.Value.IsNumber ? 300
        : factor.Unit.Parent is not null ? 100
        : Convert(source, factor.Per) is var (conversion, assumed) ? (2 * conversion.Links.Count) + (assumed ? 1 : 0)
        : 200;

    private Rate Apply(Case source, Factor factor)
    {
        Rate Unknown(Figure key) =>
            new(factor.Pollutant, key.Notation == Notation.BDL ? Figure.NotEstimated : key) { Factor = factor };
        if (!factor.Value.IsNumber)
            return Unknown(factor.Value);
        if (factor.Unit.Parent is { } of)
        {
            var parent = RateOf(source, of);
            return new Rate(factor.Pollutant, parent.Value * (factor.Value.Value * factor.Scale))
            {
                Factor = factor,
                Parents = [(1, parent)],
            };
        }
        if (source.Measure == Measure.None)
            return Unknown(Figure.NotEstimated);

        var fuel = source.Key.Fuel;
        var file = new Origin(factor.Origin.File);
        if (Convert(source, factor.Per) is not var (conversion, assumed))
        {
            string remedy = FuelProperties.Remedy(fuel, source.Measure, factor.Per);
            if (source.Measure.IsFuel && factor.Per.IsFuel)
                problems.Add(
                    _unconvertible.TryGetValue(remedy, out var said)
                        ? said
                        : _unconvertible[remedy] = new(
                            Severity.Error,
                            factor.Origin,
                            $"The factor is in {factor.Unit}, and the activity of {fuel} is in {source.Measure}. {remedy}"
                        )
                );
            else
                problems.Warn(
                    file,
                    $"Factors per {factor.Per} and the activity of {fuel}, in {source.Measure}, are on different bases with nothing to convert by, so those factors are not used. {remedy}"
                );
            return Unknown(Figure.NotEstimated);
        }
        if (assumed)
            problems.Warn(
                file,
                $"Its factors and the activity are on different bases (dry or ash-free against as received) with nothing to convert by, so they are applied as they stand. Give each fuel's moisture and ash in the table that `fuels` names under [factors]."
            );
        return new Rate(factor.Pollutant, factor.Value.Value * factor.Scale * conversion.Multiplier)
        {
            Factor = factor,
            Conversion = conversion,
        };
    }

    /// <summary>As far as the properties go; the rest of the way, one mass basis of the fuel is assumed equal to another.</summary>
    private (Conversion Conversion, bool Assumed)? Convert(Case source, Measure per)
    {
        static Measure[] Near(Measure m) => !m.IsFuelMass ? [m] : [m, Measure.Dry, Measure.Mass, Measure.DryAshFree];
        foreach (var from in Near(source.Measure))
        {
            foreach (var to in Near(per))
            {
                if (fuels.Convert(source.Key, from, to, problems) is { } conversion)
                    return (conversion, from != source.Measure || to != per);
            }
        }
        return null;
    }

    /// <summary>A share of a derived pollutant may feed that derivation and simply have no value; factors that are shares of each other are a mistake.</summary>
    private Rate Circular(Case source, Pollutant pollutant)
    {
        var factor = Matches(source, pollutant).SelectMany(m => m.Bases).FirstOrDefault(f => f.Unit.Parent is not null);
        if (factor is not null && HasFactor(source, factor.Unit.Parent!))
            problems.Error(
                factor.Origin,
                $"{pollutant} for {source.Key.Fuel} is given as a share of {factor.Unit.Parent}, which depends on {pollutant} in turn. Give one of them per amount of fuel."
            );
        return new Rate(pollutant, Figure.NotEstimated);
    }

    /// <summary>All that the choice of factors can tell apart about a source.</summary>
    internal readonly record struct Case(Key Key, Measure Measure, Controls? Controls = null);
}

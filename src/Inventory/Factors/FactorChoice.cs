using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Sources.Steps;

namespace Inventory.Factors;

/// <summary>Chooses each source's factors from the sets in order, and makes rates of them.</summary>
internal sealed class FactorChoice(FactorTables tables, ProblemList problems)
{
    private readonly FactorBases _bases = new(tables.Fuels, problems);

    /// <summary>A rate is null while it is being worked out, which is how a circle shows.</summary>
    private readonly Dictionary<Request, Rate?> _rates = [];

    public FactorTables Tables => tables;

    public bool HasFactor(SourceKind source, Pollutant pollutant) => Matches(source, pollutant).Any();

    public Rate RateOf(SourceKind source, Pollutant pollutant)
    {
        var request = new Request(source, pollutant);
        if (_rates.TryGetValue(request, out var rate))
            return rate ?? Circular(source, pollutant);

        _rates[request] = null;
        rate = source.Controls is { } controls ? Controlled(source, controls, pollutant) : Choose(source, pollutant);
        _rates[request] = rate;
        return rate;
    }

    /// <summary>
    /// A share of a pollutant, or one derived from others, follows their controls unless a row names it.
    /// </summary>
    private Rate Controlled(SourceKind source, Controls controls, Pollutant pollutant)
    {
        var plain = RateOf(source with { Controls = null }, pollutant);
        var rows = controls.For(pollutant);

        bool isNamed = rows.Exists(row => row.Pollutant == pollutant);
        if (isNamed || plain.Parents.Count == 0 || plain.Value.Value == 0)
            return plain.Under(rows);

        return plain.Following([
            .. plain.Parents.Select(parent => parent with { Rate = RateOf(source, parent.Rate.Pollutant) }),
        ]);
    }

    /// <summary>The first factor that gives a number or states a notation key; failing that, a derivation.</summary>
    private Rate Choose(SourceKind source, Pollutant pollutant)
    {
        Rate? unusable = null;
        foreach (var match in Matches(source, pollutant))
        {
            var factor = _bases.Nearest(source, match.Bases);
            var rate = Apply(source, factor);
            if (match.IsBroader && rate.Value.IsNumber)
                WarnOfStandIn(source, factor);

            bool statesKey = factor.Value.Notation is not (Notation.None or Notation.BDL);
            if (rate.Value.IsNumber || statesKey)
                return rate;

            unusable ??= rate;
        }
        return Derive(source, pollutant) ?? unusable ?? new Rate(pollutant, Figure.NotEstimated);
    }

    /// <summary>A factor for the very fuel, in any set, comes before one for a broader fuel.</summary>
    private IEnumerable<Match> Matches(SourceKind source, Pollutant pollutant)
    {
        var exact = tables.Sets.Select(set => new Match(set.Find(source.Key, pollutant, problems), IsBroader: false));
        var broader = tables.Sets.Select(set => new Match(
            set.FindBroader(source.Key, pollutant, problems),
            IsBroader: true
        ));
        return exact.Concat(broader).Where(match => match.Bases.Count > 0);
    }

    private Rate Apply(SourceKind source, Factor factor)
    {
        if (!factor.Value.IsNumber)
        {
            var key = factor.Value.Notation == Notation.BDL ? Figure.NotEstimated : factor.Value;
            return new Rate(factor.Pollutant, key) { Factor = factor };
        }

        double value = factor.Value.Value * factor.Scale;
        if (factor.Unit.Parent is { } whole)
        {
            var parent = RateOf(source, whole);
            return new Rate(factor.Pollutant, parent.Value * value) { Factor = factor, Parents = [new(1, parent)] };
        }

        if (source.Measure == Measure.None || _bases.Convert(source, factor) is not { } conversion)
            return new Rate(factor.Pollutant, Figure.NotEstimated) { Factor = factor };

        return new Rate(factor.Pollutant, value * conversion.Multiplier) { Factor = factor, Conversion = conversion };
    }

    /// <summary>Null unless every term is a number, or is known to be nothing.</summary>
    private Rate? Derive(SourceKind source, Pollutant pollutant)
    {
        if (tables.Derivations.FirstOrDefault(derived => derived.Pollutant == pollutant) is not { } derivation)
            return null;

        var terms = derivation
            .Terms.Select(term => new ParentRate(term.Coefficient, RateOf(source, term.Pollutant)))
            .ToList();
        if (!terms.TrueForAll(term => term.Rate.Value.Notation is Notation.None or Notation.NA or Notation.NO))
            return null;

        var sum = terms.Select(term => term.Rate.Value * term.Coefficient).Aggregate((a, b) => a + b);
        return new Rate(pollutant, sum) { Parents = terms };
    }

    private void WarnOfStandIn(SourceKind source, Factor factor) =>
        problems.Warn(
            new Origin(factor.Set),
            $"Where no set has a factor for {source.Key.FuelAndTechnology}, that of the broader {factor.Pattern} "
                + "stands in. Add your own factor if it should not."
        );

    /// <summary>
    /// A share of a derived pollutant may feed that derivation and simply have no value;
    /// factors that are shares of each other are a mistake.
    /// </summary>
    private Rate Circular(SourceKind source, Pollutant pollutant)
    {
        var factors = Matches(source, pollutant).SelectMany(match => match.Bases);
        var share = factors.FirstOrDefault(factor => factor.Unit.Parent is not null);
        if (share?.Unit.Parent is { } whole && HasFactor(source, whole))
        {
            problems.Error(
                share.Origin,
                $"{pollutant} for {source.Key.Fuel} is given as a share of {whole}, "
                    + $"which depends on {pollutant} in turn. Give one of them per amount of fuel."
            );
        }
        return new Rate(pollutant, Figure.NotEstimated);
    }

    private readonly record struct Request(SourceKind Source, Pollutant Pollutant);

    /// <summary>One set's factor for a source, on each basis that it is published on.</summary>
    private sealed record Match(IReadOnlyList<Factor> Bases, bool IsBroader);
}

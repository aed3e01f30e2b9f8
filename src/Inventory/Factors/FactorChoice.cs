using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;
using Inventory.Sources;

namespace Inventory.Factors;

/// <summary>Chooses each source's factors from the sets in order, and makes rates of them.</summary>
internal sealed class FactorChoice
{
    private readonly ProblemList _problems;
    private readonly FactorBases _bases;
    private readonly ControlledRates _controlled = new();
    private readonly Dictionary<Request, Rate> _rates = [];

    /// <summary>The rates that met a circle. They hold when asked for, but not as a step towards another.</summary>
    private readonly HashSet<Request> _inCircles = [];

    /// <summary>The pollutants that are being worked out, each of which waits for the next.</summary>
    private readonly List<Pollutant> _waiting = [];

    /// <summary>Those of them that wait for the terms of their derivation, and not for the whole of a share.</summary>
    private readonly HashSet<Pollutant> _deriving = [];
    private int _circlesMet;

    /// <param name="tables">To choose from.</param>
    /// <param name="problems">Receives what is doubtful about a choice.</param>
    /// <param name="examples">Sources whose rows and units the messages can name.</param>
    public FactorChoice(FactorTables tables, ProblemList problems, IReadOnlyList<Source>? examples = null)
    {
        Source? ExampleOf(SourceKind kind) =>
            examples?.FirstOrDefault(source => tables.KindOf(source) with { Controls = null } == kind);

        Tables = tables;
        _problems = problems;
        _bases = new FactorBases(tables.Fuels, ExampleOf, problems);
    }

    public FactorTables Tables { get; }

    public bool HasFactor(SourceKind kind, Pollutant pollutant) => Matches(kind, pollutant, new ProblemList()).Any();

    public Rate RateOf(SourceKind kind, Pollutant pollutant) =>
        _controlled.After(kind.Controls, Uncontrolled(kind with { Controls = null }, pollutant));

    /// <summary>It does not depend on which pollutants were asked for before.</summary>
    private Rate Uncontrolled(SourceKind kind, Pollutant pollutant)
    {
        var request = new Request(kind, pollutant);
        bool isOutermost = _waiting.Count == 0;
        if (_rates.TryGetValue(request, out var known) && (isOutermost || !_inCircles.Contains(request)))
            return known;
        if (_waiting.Contains(pollutant))
            return CloseCircle(kind, pollutant);

        int circlesBefore = _circlesMet;
        _waiting.Add(pollutant);
        var rate = Choose(kind, pollutant);
        _waiting.Remove(pollutant);

        bool metCircle = _circlesMet > circlesBefore;
        if (metCircle)
            _inCircles.Add(request);
        if (isOutermost || !metCircle)
            _rates[request] = rate;
        return rate;
    }

    /// <summary>The first factor that gives a number or states a notation key; failing that, a derivation.</summary>
    private Rate Choose(SourceKind kind, Pollutant pollutant)
    {
        var rates = new RuleRates(kind, _bases, parent => Uncontrolled(kind, parent), _problems);
        var passedOver = new List<Rate>();
        foreach (var match in Matches(kind, pollutant, _problems))
        {
            var rate = rates.Of(match.Rule);
            bool statesKey = rate.Factor?.Value.Notation is not (Notation.None or Notation.BDL);
            if (rate.Value.IsNumber || statesKey)
            {
                WarnOfChoice(kind, match, rate);
                return InPlaceOf(passedOver, kind, rate);
            }
            passedOver.Add(rate);
        }

        if (Derive(kind, pollutant) is { } derived)
            return InPlaceOf(passedOver, kind, derived);

        return passedOver.FirstOrDefault() ?? new Rate(pollutant, Figure.NotEstimated);
    }

    /// <summary>A factor for the very fuel, in any set, comes before one for a broader fuel.</summary>
    private IEnumerable<Match> Matches(SourceKind kind, Pollutant pollutant, ProblemList problems)
    {
        bool hasAmount = kind.Measure != Measure.None;
        foreach (var set in Tables.Sets)
        {
            if (set.Find(kind.Key, pollutant, problems, lapsesMatter: hasAmount) is { } rule)
                yield return new Match(set, rule, IsBroader: false);
        }
        foreach (var set in Tables.Sets)
        {
            if (set.FindBroader(kind.Key, pollutant, problems) is { } rule)
                yield return new Match(set, rule, IsBroader: true);
        }
    }

    /// <summary>Null unless every term is a number, or is known to be nothing.</summary>
    private Rate? Derive(SourceKind kind, Pollutant pollutant)
    {
        if (Tables.Derivations.FirstOrDefault(derived => derived.Pollutant == pollutant) is not { } derivation)
            return null;

        _deriving.Add(pollutant);
        var terms = derivation
            .Terms.Select(term => new ParentRate(term.Coefficient, Uncontrolled(kind, term.Pollutant)))
            .ToList();
        _deriving.Remove(pollutant);

        if (!terms.TrueForAll(term => term.Rate.Value.Notation is Notation.None or Notation.NA or Notation.NO))
            return null;

        var sum = terms.Select(term => term.Rate.Value * term.Coefficient).Aggregate((a, b) => a + b);
        return new Rate(pollutant, sum) { Parents = terms };
    }

    private void WarnOfChoice(SourceKind kind, Match match, Rate rate)
    {
        if (!rate.Value.IsNumber)
            return;

        var concern = SourcesWith.Keys(kind.Key, rate.Pollutant);
        if (match.IsBroader)
        {
            _problems.Warn(
                WarningCode.BroaderFactor,
                new Origin(rate.Factor?.Set ?? ""),
                $"Where no set has a factor for {kind.Key.FuelAndTechnology}, that of the broader {match.Rule.Pattern} "
                    + "stands in. Add your own factor if it should not.",
                concern
            );
        }
        else if (MoreSpecificInLaterFile(kind, match, rate.Pollutant) is { } overridden)
        {
            _problems.Warn(
                WarningCode.OverriddenFactor,
                overridden.Origin,
                $"This factor of {rate.Pollutant} for {overridden.Pattern} is not used, because {match.Rule.Origin} "
                    + "is tried first and matches too, though it is less specific. "
                    + "List this file first, remove a row, or give the other file a row with these keys.",
                concern
            );
        }
    }

    /// <summary>Within a file the more specific row wins, so users expect that of two files as well.</summary>
    private FactorRule? MoreSpecificInLaterFile(SourceKind kind, Match winner, Pollutant pollutant)
    {
        var columns = winner.Rule.Pattern.Columns;
        var later = Tables.OwnFiles.SkipWhile(set => set != winner.Set).Skip(1);
        var rules = later.Select(set => set.Find(kind.Key, pollutant, new ProblemList())).OfType<FactorRule>();
        return rules.FirstOrDefault(rule => rule.Pattern.Columns != columns && rule.Pattern.Columns.Has(columns));
    }

    /// <summary>
    /// Names the user's shares that gave no number for want of their whole, where another rate stands in.
    /// </summary>
    private Rate InPlaceOf(List<Rate> passedOver, SourceKind kind, Rate rate)
    {
        bool isFinal = _waiting.Count == 1 && rate.Value.IsNumber;
        foreach (var share in passedOver.Select(unusable => unusable.Factor).OfType<Factor>().Where(_ => isFinal))
        {
            if (share is not { Unit.Parent: { } whole, Value.IsNumber: true, IsFromLibrary: false })
                continue;

            _problems.Warn(
                WarningCode.UnusableFactor,
                share.Origin,
                $"This factor of {share.Pollutant} is a share of {whole}, and {kind.Key.FuelAndTechnology} has no "
                    + $"factor of {whole} to go by, so a later one is used. Give {whole} per amount of fuel.",
                SourcesWith.Keys(kind.Key, share.Pollutant)
            );
            share.Row.Claim(RowUse.Named);
        }
        return rate;
    }

    /// <summary>
    /// A pollutant that waits for itself has no value there. A share of a derived pollutant may feed that derivation,
    /// but factors that are shares of each other are a mistake.
    /// </summary>
    private Rate CloseCircle(SourceKind kind, Pollutant pollutant)
    {
        _circlesMet++;
        var circle = _waiting.SkipWhile(waiting => waiting != pollutant);
        bool isMistake = kind.Measure != Measure.None && !circle.Any(_deriving.Contains);

        var rows = Matches(kind, pollutant, _problems).SelectMany(match => match.Rule.Rows);
        var share = rows.FirstOrDefault(row => row.Unit.Parent is not null);
        if (share?.Unit.Parent is { } whole && isMistake)
        {
            _problems.Error(
                share.Origin,
                $"{pollutant} for {kind.Key.Fuel} is given as a share of {whole}, "
                    + $"which depends on {pollutant} in turn. Give one of them per amount of fuel."
            );
        }
        return new Rate(pollutant, Figure.NotEstimated);
    }

    private readonly record struct Request(SourceKind Kind, Pollutant Pollutant);

    private sealed record Match(FactorSet Set, FactorRule Rule, bool IsBroader);
}

using Inventory.Diagnostics;
using Inventory.Fuels;
using Inventory.Keys;
using Inventory.Sources;

namespace Inventory.Factors;

/// <summary>Brings a factor from the basis that it was published on to the measure of a source.</summary>
/// <param name="fuels">The properties to convert by.</param>
/// <param name="exampleOf">A source of a kind, whose row and unit a message can name; null if there is none.</param>
/// <param name="problems">Receives what cannot be converted, and what is assumed.</param>
internal sealed class FactorBases(FuelProperties fuels, Func<SourceKind, Source?> exampleOf, ProblemList problems)
{
    /// <summary>By remedy: one missing property is one error, however many factors need it.</summary>
    private readonly Dictionary<string, Problem> _missingProperties = [];

    /// <summary>How well a factor's basis suits a source, the best first.</summary>
    private enum Fit
    {
        Converts,
        IsShare,
        DoesNotConvert,
        HasNoNumber,
    }

    /// <summary>
    /// Of one factor on several bases, the one that needs the fewest properties, and then assumes least.
    /// </summary>
    public Factor Nearest(SourceKind kind, IReadOnlyList<Factor> bases)
    {
        if (bases.Count == 1)
            return bases[0];

        return bases
            .OrderBy(factor => FitOf(kind, factor))
            .ThenBy(factor => Find(kind, factor)?.Links.Count)
            .ThenBy(factor => Find(kind, factor)?.Assumptions)
            .First();
    }

    public bool CanConvert(SourceKind kind, Factor factor) => FitOf(kind, factor) is Fit.Converts or Fit.IsShare;

    /// <summary>Null if nothing links the two measures, which is then reported. So is what has to be assumed.</summary>
    public Conversion? ConvertOrReport(SourceKind kind, Factor factor)
    {
        if (Find(kind, factor) is not { } conversion)
        {
            ReportUnconvertible(kind, factor);
            return null;
        }

        if (conversion.IsAssumed)
        {
            problems.Warn(
                WarningCode.AssumedBasis,
                new Origin(factor.Origin.File),
                "Its factors and the activity are on different bases (dry or ash-free against as received) "
                    + "with nothing to convert by, so they are applied as they stand. "
                    + "Give each fuel's moisture and ash in the table that `fuels` names under [factors].",
                SourcesWith.Keys(kind.Key, factor.Pollutant)
            );
        }
        return kind.FuelUse is { } fuelUse ? WithFuelUse(conversion, fuelUse, kind, factor) : conversion;
    }

    private Fit FitOf(SourceKind kind, Factor factor)
    {
        if (!factor.Value.IsNumber)
            return Fit.HasNoNumber;
        if (factor.Unit.Parent is not null)
            return Fit.IsShare;

        return Find(kind, factor) is null ? Fit.DoesNotConvert : Fit.Converts;
    }

    private Conversion? Find(SourceKind kind, Factor factor) =>
        factor.Unit.Parent is null ? fuels.ConvertAssuming(kind.Key, kind.Measure, factor.Per, problems) : null;

    /// <summary>
    /// A saving of fuel changes the fuel for each brick, and not the bricks. So it enters where a conversion passes
    /// between the two, unless the new technology has a figure of its own there, which holds the saving already.
    /// </summary>
    private Conversion WithFuelUse(Conversion conversion, FuelUse fuelUse, SourceKind kind, Factor factor)
    {
        bool fromProduct = kind.Measure.IsProductFrom(kind.Key.Fuel);
        bool perProduct = factor.Per.IsProductFrom(kind.Key.Fuel);
        bool hasOwnFigure = conversion.OwnFuelNeed is not null;
        if (fromProduct != perProduct && !hasOwnFigure && (fromProduct || fuelUse.Ratio > 0))
        {
            var property = FuelProperty.OfFuelUse(fuelUse.Ratio, fuelUse.Origin);
            conversion = conversion.Then(new ConversionLink(property, fuelUse.Ratio, fromProduct ? 1 : -1));
        }

        bool hasNoEffect = fromProduct ? perProduct || hasOwnFigure : perProduct && !hasOwnFigure;
        if (hasNoEffect)
        {
            string figure = hasOwnFigure ? $"its own {conversion.OwnFuelNeed?.Property}" : $"factors in {factor.Unit}";
            problems.Add(fuelUse.HeldAlready(kind.Key, figure), SourcesWith.Keys(kind.Key, factor.Pollutant));
        }
        return conversion;
    }

    private void ReportUnconvertible(SourceKind kind, Factor factor)
    {
        var fuel = kind.Key.Fuel;
        var example = exampleOf(kind);
        string unit = example?.UnitText ?? $"{kind.Measure}";
        string remedy = FuelProperties.Remedy(fuel, kind.Measure, factor.Per);
        if (kind.Measure.IsFuel && factor.Per.IsFuel)
        {
            string cause =
                $"The activity of {fuel} is in {unit}, and its factor ({factor.Origin}) is in {factor.Unit}.";
            var origin = example?.Activity.Origin ?? factor.Origin;
            _missingProperties.TryAdd(remedy, new Problem(Severity.Error, origin, $"{cause} {remedy}"));
            problems.Add(_missingProperties[remedy]);
            return;
        }

        problems.Warn(
            WarningCode.UnusableFactor,
            new Origin(factor.Origin.File),
            $"Factors per {factor.Per} and the activity of {fuel}, in {unit}, are on different bases "
                + $"with nothing to convert by, so those factors are not used. {remedy}"
        );
    }
}

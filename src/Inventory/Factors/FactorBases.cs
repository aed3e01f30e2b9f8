using Inventory.Diagnostics;
using Inventory.Fuels;
using Inventory.Quantities;

namespace Inventory.Factors;

/// <summary>Brings a factor from the basis that it was published on to the measure of a source.</summary>
internal sealed class FactorBases(FuelProperties fuels, ProblemList problems)
{
    /// <summary>Distances beyond that of any conversion, from the least bad.</summary>
    private const int OfShare = 100;
    private const int OfUnconvertible = 200;
    private const int OfNotation = 300;

    /// <summary>By remedy: one missing property is one error, however many factors need it.</summary>
    private readonly Dictionary<string, Problem> _missingProperties = [];

    /// <summary>Of one factor on several bases, the one that needs the fewest conversions.</summary>
    public Factor Nearest(SourceKind source, IReadOnlyList<Factor> bases) =>
        bases.Count == 1 ? bases[0] : bases.OrderBy(factor => Distance(source, factor)).First();

    /// <summary>Null if nothing links the two measures, which has then been reported.</summary>
    public Conversion? Convert(SourceKind source, Factor factor)
    {
        if (Find(source, factor.Per) is not { } found)
        {
            ReportUnconvertible(source, factor);
            return null;
        }

        if (found.IsAssumed)
        {
            problems.Warn(
                new Origin(factor.Origin.File),
                "Its factors and the activity are on different bases (dry or ash-free against as received) "
                    + "with nothing to convert by, so they are applied as they stand. "
                    + "Give each fuel's moisture and ash in the table that `fuels` names under [factors]."
            );
        }
        return found.Conversion;
    }

    private int Distance(SourceKind source, Factor factor)
    {
        if (!factor.Value.IsNumber)
            return OfNotation;
        if (factor.Unit.Parent is not null)
            return OfShare;
        if (Find(source, factor.Per) is not { } found)
            return OfUnconvertible;

        return (2 * found.Conversion.Links.Count) + (found.IsAssumed ? 1 : 0);
    }

    /// <summary>As far as the properties go; beyond, one mass basis of the fuel is assumed equal to another.</summary>
    private FoundConversion? Find(SourceKind source, Measure per)
    {
        foreach (var from in WithOtherMassBases(source.Measure))
        {
            foreach (var to in WithOtherMassBases(per))
            {
                if (fuels.Convert(source.Key, from, to, problems) is { } conversion)
                    return new FoundConversion(conversion, IsAssumed: from != source.Measure || to != per);
            }
        }
        return null;
    }

    private static Measure[] WithOtherMassBases(Measure measure) =>
        measure.IsFuelMass ? [measure, Measure.Dry, Measure.Mass, Measure.DryAshFree] : [measure];

    private void ReportUnconvertible(SourceKind source, Factor factor)
    {
        var fuel = source.Key.Fuel;
        string remedy = FuelProperties.Remedy(fuel, source.Measure, factor.Per);
        if (source.Measure.IsFuel && factor.Per.IsFuel)
        {
            string cause = $"The factor is in {factor.Unit}, and the activity of {fuel} is in {source.Measure}.";
            _missingProperties.TryAdd(remedy, new Problem(Severity.Error, factor.Origin, $"{cause} {remedy}"));
            problems.Add(_missingProperties[remedy]);
            return;
        }

        problems.Warn(
            new Origin(factor.Origin.File),
            $"Factors per {factor.Per} and the activity of {fuel}, in {source.Measure}, are on different bases "
                + $"with nothing to convert by, so those factors are not used. {remedy}"
        );
    }

    private sealed record FoundConversion(Conversion Conversion, bool IsAssumed);
}

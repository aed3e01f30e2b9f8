using Inventory.Diagnostics;
using Inventory.Factors;
using Inventory.Keys;
using Inventory.Ledger;
using Inventory.Quantities;

namespace Inventory.Chemistry;

/// <summary>Splits what one source emits into the species of a mechanism.</summary>
/// <param name="mechanism">The species.</param>
/// <param name="partNames">The mechanism whose names, such as PEC, a profile may use whichever is in use.</param>
/// <param name="tables">The recipe's profiles and settings.</param>
/// <param name="factors">They may have components that the ledger leaves out.</param>
/// <param name="problems">Receives what had to be assumed or made to fit.</param>
internal sealed class SourceSplitter(
    Mechanism mechanism,
    Mechanism partNames,
    SpeciesTables tables,
    FactorTables factors,
    ProblemList problems
)
{
    private readonly Substances _known = tables.Known;
    private readonly FactorChoice _choice = new(factors, problems);
    private readonly ProfileChoice _profiles = new(tables, mechanism, problems);

    public Mechanism Mechanism => mechanism;

    /// <summary>The species of one base unit of a source's amount.</summary>
    public Mixture PerUnit(LedgerEntry entry)
    {
        var rates = entry.Rates.Where(rate => rate.Value.IsNumber).ToList();
        rates.AddRange(UnlistedComponents(entry, rates));

        var inOrder = rates.OrderBy(rate => rate.Pollutant);
        return Split(entry.Source.Key, inOrder.ToDictionary(rate => rate.Pollutant, rate => 1000 * rate.Value.Value));
    }

    public Mixture Split(Key key, Dictionary<Pollutant, double> grams)
    {
        var source = tables.TraitsOf(key, pollutant => _profiles.Of(key, pollutant), problems);
        var mixture = new Mixture(mechanism);
        new Gases(grams, source, mixture, _known, problems).Split();
        new Particles(grams, source, mixture, _known, problems).Split(partNames);
        return mixture;
    }

    /// <summary>The measured components of its PM2.5 and organic total that the recipe's list leaves out.</summary>
    private List<Rate> UnlistedComponents(LedgerEntry entry, List<Rate> estimated)
    {
        bool hasFine = estimated.Exists(rate => rate.Pollutant == _known.Fine);
        bool hasOrganicTotal = estimated.Exists(rate => _known.IsOrganicTotal(rate.Pollutant));
        bool IsComponent(Pollutant p) => (hasFine && _known.IsPart(p)) || (hasOrganicTotal && p.Group == "organic");

        var unlisted = factors.Pollutants.Where(IsComponent).Except(entry.Rates.Select(rate => rate.Pollutant));
        var rates = unlisted.Select(pollutant => _choice.RateOf(factors.KindOf(entry.Source), pollutant));
        return [.. rates.Where(rate => rate.Value.IsNumber)];
    }
}

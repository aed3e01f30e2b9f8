using Inventory.Chemistry;
using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Factors;
using Inventory.Files;
using Inventory.Ledger;
using Inventory.Quantities;
using Inventory.Recipes;

namespace Inventory.Export;

/// <summary>Chooses the mechanism, and brings each source's factors and profiles to it.</summary>
internal static class SpeciationChoice
{
    public static Speciation Of(
        Compilation inventory,
        TargetModel model,
        string? mechanism,
        InputFiles files,
        Call call
    )
    {
        var problems = call.Problems;
        var reader = inventory.Inputs.Tables.For(files, problems);
        var factors = new FactorChoice(inventory.Inputs.Method.Factors, problems);
        var tables = inventory.Inputs.Species;
        var chosen = new MechanismChoice(tables, reader).For(model, mechanism);

        var particles = new Particles(
            tables.Known,
            MechanismTable.Read(new TableSpec(SpeciesTables.SmokeMechanism, default), reader, tables.Known),
            problems
        );
        var (gases, rulesOf) = (new Gases(tables.Known, problems), tables.RulesFor(chosen, problems));
        return new Speciation(
            inventory.Ledger,
            chosen,
            tables.VariesByRegion,
            entry => GramsOf(entry, factors, tables.Known),
            (key, grams) =>
            {
                var (mixture, rules) = (new Mixture(chosen), rulesOf(key));
                gases.Split(grams, rules, mixture);
                particles.Split(grams, rules, mixture);
                return mixture;
            }
        );
    }

    /// <summary>The source's pollutants, and the measured components of its PM2.5 and organic total that the recipe's list leaves out.</summary>
    private static Dictionary<Pollutant, double> GramsOf(LedgerEntry entry, FactorChoice factors, Substances known)
    {
        var rates = entry.Rates.Where(r => r.Value.IsNumber).ToList();
        bool fine = rates.Exists(r => r.Pollutant == known.Fine),
            organic = rates.Exists(r => known.IsOrganicTotal(r.Pollutant));
        var components = factors
            .Tables.Pollutants.Where(p => (fine && known.IsPart(p)) || (organic && p.Group == "organic"))
            .Except(entry.Rates.Select(r => r.Pollutant));
        rates.AddRange(
            components.Select(p => factors.RateOf(factors.Tables.KindOf(entry.Source), p)).Where(r => r.Value.IsNumber)
        );
        return rates.OrderBy(r => r.Pollutant).ToDictionary(r => r.Pollutant, r => 1000 * r.Value.Value);
    }
}

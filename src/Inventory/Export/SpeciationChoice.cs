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
    /// <param name="inventory">What is speciated.</param>
    /// <param name="model">That the mechanism must be for.</param>
    /// <param name="mechanism">A built-in name or a file; null for the recipe's first of this model, or else the model's default.</param>
    /// <param name="files">Records the mechanism's table.</param>
    /// <param name="problems">Of this call.</param>
    /// <exception cref="InputException">The mechanism cannot be used.</exception>
    public static Speciation Of(
        Compilation inventory,
        ExportModel model,
        string? mechanism,
        InputFiles files,
        ProblemList problems
    )
    {
        var inputs = inventory.Inputs;
        var reader = inputs.Tables.For(files, problems);
        var factors = new FactorChoice(inputs.Method.Factors, problems);
        var tables = inputs.Species;
        Mechanism? Read(TableSpec spec) => problems.Try(() => MechanismTable.Read(spec, reader, tables.Known));
        string name = model.ToString().ToLowerInvariant();
        bool Suits(Mechanism m) => m.Model.Length == 0 || m.Model == name;

        var chosen = mechanism is not null
            ? Read(MechanismTable.FromOption(mechanism))
            : tables.Mechanisms.Find(Suits) ?? Read(new TableSpec(DefaultOf(model), default));
        if (chosen is not null && !Suits(chosen))
            problems.Error(
                new Origin(OptionNames.Mechanism),
                $"{chosen.Name} is a mechanism of {chosen.Model}, and {name} would skip its species. Leave it out to have {DefaultOf(model)}, or choose one of {name}."
            );
        problems.ThrowIfErrors();

        var particles = new Particles(
            tables.Known,
            Read(new TableSpec(SpeciesTables.SmokeMechanism, default))!,
            problems
        );
        var (gases, rulesOf) = (new Gases(tables.Known, problems), tables.RulesFor(chosen!, problems));
        return new Speciation(
            inventory.Ledger,
            chosen!,
            tables.VariesByRegion,
            entry => GramsOf(entry, factors, tables.Known),
            (key, grams) =>
            {
                var (mixture, rules) = (new Mixture(chosen!), rulesOf(key));
                gases.Split(grams, rules, mixture);
                particles.Split(grams, rules, mixture);
                return mixture;
            }
        );
    }

    private static string DefaultOf(ExportModel model) =>
        model switch
        {
            ExportModel.Cmaq => "cb6-ae7",
            ExportModel.WrfChem => "radm2-sorgam",
            _ => "geos-chem",
        };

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

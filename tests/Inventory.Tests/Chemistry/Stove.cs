using Inventory.Chemistry;
using Inventory.Export;

namespace Inventory.Tests.Chemistry;

/// <summary>The year's moles and grams of each species, from an inventory of invented figures.</summary>
internal sealed record Speciated(Speciation Speciation, Dictionary<string, double> Amounts, string Warnings)
{
    public double this[string species] => Amounts[species];

    /// <summary>The grams that are listed and do not reach the model.</summary>
    public double Lost(string pollutant) =>
        1000 * Speciation.Unmapped.Where(u => u.Pollutant == pollutant && !u.IsCounted).Sum(u => u.Kg);

    public void Has(params (string Species, double Amount)[] expected)
    {
        Assert.Equal(expected.Select(e => e.Species).Order(), Amounts.Keys.Order());
        Assert.All(expected, e => Near.Equal(e.Amount, Amounts[e.Species], 1e-9));
    }
}

internal static class Stove
{
    /// <summary>One kilogram of fuel, with factors such as "EC=2; OC=3" in g/kg, so that each is also the year's grams.</summary>
    public static Project Burning(string factors, string fuel = "coal") =>
        new Project()
            .With("activity.csv", Project.ActivityHeader + $"A,2014,homes,{fuel},1,kg\n")
            .With(
                "factors.csv",
                Project.FactorHeader
                    + string.Concat(factors.Split("; ").Select(f => $"{fuel},{f.Replace('=', ',')},g/kg\n"))
            );

    public static Project WithProfile(this Project project, string rows) =>
        project
            .With("profiles.csv", "fuel,mechanism,pollutant,species,share\n" + rows)
            .Adding("[species]\nprofiles = \"profiles.csv\"");

    public static Speciated Speciate(
        this Project project,
        ExportModel model = ExportModel.Cmaq,
        string? mechanism = null
    )
    {
        var inventory = project.Compile().Compilation;
        var call = inventory.NewCall(CancellationToken.None);
        var problems = call.Problems;
        var files = inventory.Inputs.Files.Copy();
        var speciation = SpeciationChoice.Of(inventory, TargetModels.Of(model), mechanism, files, call);
        problems.ThrowIfErrors();
        var amounts = speciation
            .Species.Select(
                (s, i) => (s.Name, inventory.Ledger.Entries.Sum(e => e.Source.Amount.Value * speciation.PerUnit(e)[i]))
            )
            .ToDictionary();
        return new Speciated(speciation, amounts, string.Join('\n', problems.ToList()));
    }

    public static string Refusal(
        this Project project,
        ExportModel model = ExportModel.Cmaq,
        string? mechanism = null
    ) => string.Join('\n', Assert.Throws<InputException>(() => project.Speciate(model, mechanism)).Problems);
}

using Inventory.Diagnostics;
using Inventory.Factors;
using Inventory.Ledger;
using Inventory.Quantities;
using Inventory.Sources;

namespace Inventory.Compile;

/// <summary>From the inputs to the ledger of one year.</summary>
internal static class Ledgers
{
    public static (List<Activity> Used, List<Activity> Excluded) ActivityOf(
        Inputs inputs,
        int year,
        ProblemList problems
    )
    {
        var settings = inputs.Settings.Activity;
        var exclude = settings.Exclude.Value.Select(Name.Of).ToHashSet();
        var fuels = inputs.Activity.Select(a => a.Key.Fuel).ToHashSet();
        foreach (var fuel in exclude.Where(f => fuels.Count > 0 && !fuels.Contains(f)))
            problems.Warn(
                settings.Exclude.Origin,
                $"No activity has the excluded fuel {Wording.Quote(fuel.Text)}. {Wording.Suggest(fuel.Text, fuels.Select(f => f.Text))}"
            );

        var byUse = inputs.Filling.Year(inputs.Activity, year, problems).ToLookup(a => exclude.Contains(a.Key.Fuel));
        if (
            !byUse.Contains(false)
            && (settings.Files.Count > 0 || inputs.Settings.Gridded.Count == 0)
            && (inputs.Activity.Count > 0 ? year > 0 : !problems.HasErrors)
        )
        {
            problems.Error(
                settings.Origin,
                $"There is no activity for {year}. "
                    + (
                        byUse.Contains(true) ? "All of it is excluded."
                        : inputs.Activity.Count == 0 ? "Add rows to the tables."
                        : $"The tables have {Wording.List(inputs.Activity.Select(a => a.Key.Year).Distinct().Order())}: set `year`, or use {OptionNames.Year}."
                    )
            );
        }
        return ([.. byUse[false]], [.. byUse[true]]);
    }

    public static EmissionLedger? Of(
        List<Activity> activity,
        List<GivenEmission> given,
        int year,
        IReadOnlyList<Pollutant>? wanted,
        Inputs inputs,
        FactorChoice factors,
        ProblemList problems
    )
    {
        if (inputs.Steps is not { } steps || activity.Count + given.Count == 0)
            return null;
        if (inputs.Settings.Activity.PointsIncluded)
            activity = PointSources.TakeOut(activity, factors.Fuels, problems);
        var sources = activity.ConvertAll(Source.Of);
        foreach (var step in steps)
            sources = step.Apply(sources, year, factors.Fuels, problems);
        return EmissionLedger.Of(sources, given, year, wanted, factors, problems);
    }
}

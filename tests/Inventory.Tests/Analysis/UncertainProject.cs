namespace Inventory.Tests.Analysis;

/// <summary>Projects whose only factor is exactly 1 kg of EC per t, so that tonnes read as kilograms.</summary>
internal static class UncertainProject
{
    public const string ActivityHeader = "region,year,sector,fuel,value,unit,sd,lon,lat,id\n";

    private const double Z95 = 1.959963984540054;

    public static Project Of(string activity, string activityKeys = "") =>
        new Project()
            .With("activity.csv", ActivityHeader + activity)
            .With("factors.csv", "fuel,pollutant,value,unit,sd\ncoal,EC,1,kg/t,0\n")
            .Replacing("[factors]", activityKeys + "\n[factors]");

    public static Project OfExactly1000Tonnes() => Of("A,2014,homes,coal,1000,t,0,,,\n");

    /// <summary>With 200,000 draws the sampling error of an sd is a few parts in a thousand.</summary>
    public static UncertaintyAnalysis Analyse(this Project project) =>
        project.Compile().Uncertainty(new() { Draws = 200_000, Seed = 7 });

    public static Interval Total(this UncertaintyAnalysis analysis, string pollutant = "EC") =>
        analysis.Intervals.First(interval => interval.Pollutant == pollutant);

    /// <summary>By Approach 1 and in the Monte Carlo.</summary>
    public static void HasMeanAndSd(this Interval total, double meanKg, double sdKg)
    {
        Near.Equal(meanKg, total.CentralKg, 1e-9);
        Near.Equal(sdKg, total.Approach1Percent / 100 / Z95 * total.CentralKg, 1e-6);
        Near.Equal(meanKg, total.MeanKg, 0.005);
        Near.Equal(sdKg, total.SdKg, 0.015);
    }

    public static Outcome RunUncertainty(this Project project, params string[] more) =>
        Project.Run(["uncertainty", project.RecipePath, "--out", project.Path("out"), .. more]).Succeeded();
}

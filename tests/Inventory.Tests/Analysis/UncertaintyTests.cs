using Inventory.Uncertainty;

namespace Inventory.Tests.Analysis;

/// <summary>Against closed forms. With 200,000 draws the sampling error of these figures is a few parts in a thousand.</summary>
public class UncertaintyTests
{
    private const string Activity = "region,year,sector,fuel,value,unit,sd\n",
        Factors = "fuel,technology,pollutant,value,unit,sd,low,high,distribution\n";

    private static UncertaintyAnalysis Analyse(Project project) =>
        project.Compile().Uncertainty(new() { Draws = 200_000, Seed = 7 });

    private static Interval Nation(Project project, string pollutant = "EC") =>
        Analyse(project).Intervals.First(i => i.Pollutant == pollutant);

    [Fact]
    public void A_product_of_lognormals_is_lognormal_and_Approach_1_adds_their_squares()
    {
        using var project = new Project()
            .With("activity.csv", Activity + "A,2014,homes,coal,10,kt,3\n")
            .With("factors.csv", Factors + "coal,,EC,2,g/kg,0.8,,,\n");
        var total = Nation(project);
        double sigma = Math.Sqrt(Math.Log(1.09) + Math.Log(1.16)),
            median = 20_000 * Math.Exp(-sigma * sigma / 2);
        Near.Equal(20_000, total.MeanKg, 0.005);
        Near.Equal(20_000 * Math.Sqrt((1.09 * 1.16) - 1), total.SdKg, 0.01);
        Near.Equal(median * Math.Exp(-1.96 * sigma), total.LowKg, 0.01);
        Near.Equal(median * Math.Exp(1.96 * sigma), total.HighKg, 0.01);
        Near.Equal(196 * 0.5, total.Approach1Percent, 1e-4);
        Assert.Equal(
            [("factor", 64), ("activity", 36)],
            Analyse(project).Drivers.Select(d => (d.Input.Kind, Math.Round(d.Percent, 9)))
        );
    }

    [Theory]
    [InlineData("0.2,,,normal", 2 - (1.96 * 0.2), 2 + (1.96 * 0.2))]
    [InlineData("0.2,,,uniform", 2 - (0.95 * 0.34641), 2 + (0.95 * 0.34641))]
    [InlineData("0.2,,,triangular", 2 - (0.77639 * 0.48990), 2 + (0.77639 * 0.48990))]
    [InlineData(",1,6,", 1, 6)]
    [InlineData(",1.5,3,normal", 1.5, 3)]
    [InlineData(",1.5,3,uniform", 1.5, 3)]
    [InlineData(",1.5,3,triangular", 1.5, 3)]
    public void Each_distribution_has_its_own_percentiles_and_a_stated_interval_comes_back(
        string spread,
        double low,
        double high
    )
    {
        using var project = new Project().With("factors.csv", $"{Factors}coal,,EC,2,g/kg,{spread}\n");
        var total = Nation(project);
        Near.Equal(low * 1e4, total.LowKg, 0.01);
        Near.Equal(high * 1e4, total.HighKg, 0.01);
    }

    [Theory]
    [InlineData("0", "0.2", 0.1)]
    [InlineData("1", "0", 0.0707107)]
    public void A_shared_factor_is_one_draw_and_the_activities_of_regions_are_independent(
        string activitySd,
        string factorSd,
        double relativeSd
    )
    {
        using var project = new Project()
            .With(
                "activity.csv",
                $"{Activity}A,2014,homes,coal,10,kt,{activitySd}\nB,2014,kilns,coal,10,kt,{activitySd}\n"
            )
            .With("factors.csv", $"{Factors}coal,,EC,2,g/kg,{factorSd},,,\n");
        var total = Nation(project);
        Near.Equal(40_000 * relativeSd, total.SdKg, 0.01);
        Near.Equal(196 * relativeSd, total.Approach1Percent, 1e-4);
    }

    [Theory]
    [InlineData("OC", 4.29, 2.33)]
    [InlineData("EC", 4.43, 2.18)]
    public void Fully_correlated_factors_give_the_composite_of_Sun_et_al(string pollutant, double mean, double sd)
    {
        using var project = Building.ChinaTests.Composite().Adding("[uncertainty]\ncorrelated = [\"sun2018\"]");
        var total = Nation(project, pollutant);
        Assert.Equal(mean, total.MeanKg, 0.02);
        Assert.Equal(sd, total.Approach1Percent / 196 * total.CentralKg, 0.005);
        Assert.Equal(sd, total.SdKg, 0.04);
    }

    [Fact]
    public void Uncertain_shares_still_add_up_to_one()
    {
        using var project = new Project().WithStep("split", "s.csv", "to_technology,share,sd\na,0.5,0.02\nb,0.5,\n");
        Assert.InRange(Nation(project).SdKg, 0, 1e-9);
        project["factors.csv"] = Factors + "coal,a,EC,3,g/kg,,,,\ncoal,b,EC,1,g/kg,,,,\n";
        Near.Equal(1e7 * 0.002 * 0.02, Nation(project).SdKg, 0.01);
        Near.Equal(196 * 0.02, Nation(project).Approach1Percent, 1e-4);
    }

    [Theory]
    [InlineData("", 0.5)]
    [InlineData("yes", 0.3)]
    public void A_share_carries_its_parents_error_unless_its_own_already_holds_it(string included, double relativeSd)
    {
        using var project = new Project().With(
            "factors.csv",
            $"fuel,pollutant,value,unit,sd,sd_includes_parent\ncoal,PM2.5,10,g/kg,4,\ncoal,EC,20,% PM2.5,6,{included}\n"
        );
        Near.Equal(196 * relativeSd, Nation(project).Approach1Percent, 1e-4);
    }

    [Fact]
    public void The_files_list_what_states_no_uncertainty_and_do_not_depend_on_threads()
    {
        using var project = new Project()
            .With("activity.csv", Activity + "A,2014,homes,coal,10,kt,\nA,2014,kilns,wood,10,kt,0\n")
            .With("factors.csv", Factors + "coal,,EC,2,g/kg,0.3,,,normal\nwood,,EC,2,g/kg,0.4,,,normal\n");
        foreach (int threads in new[] { 1, 5 })
            Assert.Contains(
                "1 input states no uncertainty",
                Project
                    .Run(
                        "uncertainty",
                        project.RecipePath,
                        "--draws",
                        "5000",
                        "--seed",
                        "3",
                        "--grid",
                        "--threads",
                        $"{threads}",
                        "--out",
                        project.Path($"{threads}")
                    )
                    .Succeeded()
                    .Error
            );
        Assert.Equal(Stored.Visible(project.Path("1")), Stored.Visible(project.Path("5")));
        Assert.Equal(
            ["activity", "activity.csv", 2L],
            Duck.Rows($"SELECT kind, file, line FROM '{project.Path("1/unstated.csv")}'").Single()
        );
        Near.Equal(
            5_000,
            Duck.Number(
                $"SELECT sd_kg FROM '{project.Path("1/uncertainty.csv")}' WHERE region IS NULL AND sector IS NULL"
            ),
            0.04
        );
        Near.Equal(64, Duck.Number($"SELECT max(variance_pct) FROM '{project.Path("1/drivers.csv")}'"));
        Near.Equal(
            40_000 + (1.96 * 5_000),
            Duck.Number($"SELECT sum(EC_p97_5) FROM '{project.Path("1/grid_uncertainty.parquet")}'"),
            0.03
        );
    }

    [Theory]
    [InlineData(2)]
    [InlineData(41)]
    [InlineData(399)]
    [InlineData(5000)]
    public void Percentiles_are_those_of_a_full_sort_as_DuckDB_interpolates_them(int count)
    {
        var random = new Random(count);
        double[] values =
        [
            .. Enumerable.Range(0, count).Select(i => count == 5000 && i < 1000 ? i / 100.0 : random.Next(300)),
        ];
        string table = $"(SELECT unnest([{string.Join(',', values)}]::DOUBLE[]) AS x)";
        var (low, high) = Percentiles.Of(values);
        Assert.Equal(Duck.Number($"SELECT quantile_cont(x, 0.025) FROM {table}"), low, 1e-9);
        Assert.Equal(Duck.Number($"SELECT quantile_cont(x, 0.975) FROM {table}"), high, 1e-9);
    }
}

namespace Inventory.Tests.Analysis;

/// <summary>Which rows are one draw, and what is said of those that are none.</summary>
public class UncertainInputsTests
{
    /// <summary>400 kilns of 10 ± 1.5 t, half in A and half in B.</summary>
    private static Project Kilns(string sd = "1.5")
    {
        string Kiln(int i) =>
            i < 200 ? $"A,2014,kilns,coal,10,t,{sd},0.2,0.2,k{i}\n" : $"B,2014,kilns,coal,10,t,{sd},1.2,0.2,k{i}\n";

        return UncertainProject.Of(string.Concat(Enumerable.Range(0, 400).Select(Kiln)));
    }

    private static UncertaintyAnalysis Quickly(Project project) =>
        project.Compile().Uncertainty(new() { Draws = 30_000 });

    [Fact]
    public void Two_steps_from_one_table_are_two_draws()
    {
        using var project = UncertainProject
            .OfExactly1000Tonnes()
            .With("crops.csv", "fuel,ratio,ratio_sd,burned,burned_sd\ncoal,1.5,0.3,0.2,0.04\n")
            .Adding(
                """
                [[steps]]
                scale = { file = "crops.csv", columns = { value = "ratio", sd = "ratio_sd" } }
                [[steps]]
                scale = { file = "crops.csv", columns = { value = "burned", sd = "burned_sd" } }
                """
            );
        var analysis = project.Analyse();

        Near.Equal(196 * Math.Sqrt(0.08), analysis.Total().Approach1Percent, 1e-4);
        Near.Equal(300 * Math.Sqrt((1.04 * 1.04) - 1), analysis.Total().SdKg, 0.01);
        Assert.Equal(
            ["crops.csv: coal (1 of 2)", "crops.csv: coal (2 of 2)"],
            analysis.Drivers.Select(driver => driver.Input.Name).Order()
        );
    }

    [Fact]
    public void Two_points_at_one_place_are_two_draws_in_either_order()
    {
        const string First = "A,2014,kilns,coal,400,t,30,0.2,0.2,north\n";
        const string Second = "A,2014,kilns,coal,600,t,40,0.2,0.2,south\n";
        using var forwards = UncertainProject.Of(First + Second);
        using var backwards = UncertainProject.Of(Second + First);

        var total = forwards.Analyse().Total();
        total.HasMeanAndSd(1000, 50);
        Assert.Equal(total, backwards.Analyse().Total());
    }

    [Fact]
    public void The_same_keys_in_two_files_are_two_draws()
    {
        using var project = UncertainProject
            .OfExactly1000Tonnes()
            .With("one.csv", "fuel,value,sd\ncoal,1,0.03\n")
            .With("two.csv", "fuel,value,sd\ncoal,1,0.04\n")
            .Adding("[[steps]]\nscale = \"one.csv\"\n[[steps]]\nscale = \"two.csv\"");
        project.Analyse().Total().HasMeanAndSd(1000, 50);
    }

    [Theory]
    [InlineData("\"activity.csv\"", 600)]
    [InlineData("{ sectors = [\"Kilns\"], fuels = [\"coal\"] }", 600)]
    [InlineData("{ regions = [\"all\"] }", 600)]
    [InlineData("{ regions = [\"west\"] }, { regions = [\"B\"] }", 424.264069)]
    [InlineData("{ regions = [\"A\"] }", 300.749065)]
    public void The_sds_of_correlated_activity_rows_add_up(string entries, double sd)
    {
        using var project = Kilns().Adding($"[uncertainty]\ncorrelated_activity = [{entries}]");
        var analysis = Quickly(project);
        analysis.Total().HasMeanAndSd(4000, sd);
        Assert.Empty(analysis.Warnings);
        Assert.Empty(analysis.Independent);
    }

    [Fact]
    public void The_summary_points_to_the_key_where_many_like_rows_cancel()
    {
        using var project = Kilns();
        string summary = project.RunUncertainty("--draws", "100").Out;
        Assert.Contains("400 rows of kilns / coal are taken as independent, so that sector's EC has ±1.47%", summary);
        Assert.Contains("it would have ±29.4%", summary);
        Assert.Contains("`correlated_activity`", summary);
    }

    [Theory]
    [InlineData("{ technologies = [\"zigzag\"] }", "matches this correlated group")]
    [InlineData("{ sectors = [\"homes\", \"klins\"] }", "matches \"klins\" in this correlated group")]
    public void A_correlated_name_that_matches_nothing_is_an_unused_entry(string entry, string words)
    {
        using var project = UncertainProject
            .Of("A,2014,homes,coal,10,t,1,,,\n")
            .Adding($"[uncertainty]\ncorrelated_activity = [{entry}]");
        string warnings = project.RunUncertainty().Error;
        Assert.Contains(words, warnings);
        Assert.Contains("[unused-entry]", warnings);
    }

    [Fact]
    public void Unstated_rows_of_one_file_are_one_line()
    {
        using var project = Kilns(sd: "");
        project["activity.csv"] += "A,2014,kilns,coal,1,t,0,,,\nB,2014,kilns,coal,1,t,,,,\n";
        project.RunUncertainty("--draws", "10");
        Assert.Equal(
            [
                "kind,input,file,line,count,lines",
                "activity,401 rows of 2014 / kilns / coal,activity.csv,2,401,\"2 to 401; 403\"",
            ],
            File.ReadAllLines(project.Path("out/unstated.csv"))
        );
    }

    [Fact]
    public void What_cannot_state_an_uncertainty_is_not_listed_as_unstated()
    {
        using var project = UncertainProject
            .Of("A,2014,homes,coal,10,t,1,,,\n")
            .WithStep("split", "split.csv", "to_technology,share\nstove,1\n")
            .WithStep("control", "filters.csv", "efficiency\n0.5\n");
        var outcome = project.RunUncertainty("--strict");
        Assert.Single(File.ReadAllLines(project.Path("out/unstated.csv")));
        Assert.Contains("taken as exact: filters.csv.", outcome.Out);
    }

    [Fact]
    public void Two_gridded_entries_add_their_mass_and_are_taken_as_exact()
    {
        const string Entry = "[[gridded]]\nfile = \"other.asc\"\nvariables = { EC = 1 }\nunit = \"kg\"\nsector = ";
        using var project = UncertainProject
            .Of("A,2014,homes,coal,1000,t,100,,,\n")
            .With("other.asc", "ncols 1\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1\n500\n")
            .Adding($"{Entry}\"ships\"\n{Entry}\"roads\"");
        var analysis = project.Analyse();

        analysis.Total().HasMeanAndSd(2000, 100);
        Assert.Empty(analysis.Unstated);
        Assert.Contains("other.asc", Assert.Single(analysis.TakenAsExact));
    }

    [Fact]
    public void The_interval_of_a_partial_total_says_so()
    {
        using var project = UncertainProject.Of(
            "A,2014,homes,coal,10,t,1,,,\nB,2014,homes,coal,5,t,1,,,\nB,2014,kilns,coal,NE,t,,,,\n"
        );
        Assert.Contains("EC (partial)", project.RunUncertainty().Out);

        var partial = Duck.Rows(
            $"SELECT concat(region, '/', sector) FROM '{project.Path("out/uncertainty.csv")}' WHERE partial"
        );
        Assert.Equal(["/", "B/"], partial.Select(row => (string?)row[0]));
    }
}

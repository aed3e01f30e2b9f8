namespace Inventory.Tests.Analysis;

public sealed class ExplainTests : IDisposable
{
    private readonly Project _project = Project.From("tests/cases/three-districts");

    public void Dispose() => _project.Dispose();

    [Fact]
    public void Every_cell_is_explained_to_its_expected_value_by_chains_whose_links_multiply_out()
    {
        var inventory = _project.Compile();
        foreach (
            var cell in Duck.Rows(
                $"SELECT lon, lat, EC FROM '{Repository.Path("tests/cases/three-districts/expected/grid.csv")}'"
            )
        )
        {
            var explanation = inventory.Explain(new("BC") { Place = ((double)cell[0]!, (double)cell[1]!) });
            Near.Equal((double)cell[2]!, explanation.Kg, 1e-9);
            Assert.All(explanation.Chains, chain =>
                Near.Equal(
                    chain.Kg!.Value,
                    chain.Links.Aggregate(chain.Proxies.Sum(p => p.BlendShare * p.CellShare), (kg, link) =>
                        kg * link.Multiplier!.Value
                    )
                )
            );
        }
    }

    [Fact]
    public void A_stored_run_shows_the_proxy_each_row_and_its_line_after_the_inputs_are_gone()
    {
        _project.Build().Succeeded();
        File.Delete(_project.Path("stoves.csv"));
        string text = Project
            .Run(
                "explain",
                "--run",
                "latest",
                "--store",
                _project.Path("inventory.db"),
                "--pollutant",
                "EC",
                "--at",
                "100.5,40.5",
                "--top",
                "1"
            )
            .Succeeded()
            .Out;
        Assert.All(
            [
                "157639.369 kg",
                "UP / residential / coal / boiler: 90000 kg",
                "cell share 0.6 of 150000 kg by villages.csv (population)",
                "100 kt of coal",
                "activity.csv, line 2",
                "× 0.75 → boiler",
                "stoves.csv, line 4",
                "× 2 g/kg",
                "factors.csv, line 3",
            ],
            part => Assert.Contains(part, text)
        );
    }

    [Fact]
    public void A_region_is_explained_by_its_name_with_conversions_and_what_is_not_estimated()
    {
        Assert.Contains(
            "ncv 25 MJ/kg (fuels.csv, line 2)",
            Project.Run("explain", _project.RecipePath, "--pollutant", "EC", "--region", "city").Succeeded().Out
        );
        var upland = _project.Compile().Explain(new("PM25") { Region = "Upland", Sector = "Residential" });
        Near.Equal(1_000_000, upland.Kg);
        Assert.Equal(("rice-straw", "NE"), (upland.Chains[^1].Fuel, upland.Chains[^1].Notation));
    }

    [Theory]
    [InlineData("--pollutant SO2", "has no \"SO2\"")]
    [InlineData("--pollutant EC --at -99.1,19.4", "beyond the grid")]
    [InlineData("--pollutant EC --at 100.5", "longitude and a latitude")]
    [InlineData("--pollutant EC --region Uplnd", "Did you mean \"Upland\"?")]
    public void A_question_that_does_not_fit_is_refused(string question, string cause) =>
        Project.Run(["explain", _project.RecipePath, .. question.Split(' ')]).Refused(cause);

    [Fact]
    public void What_is_not_estimated_is_not_called_zero()
    {
        using var project = new Project().With(
            "activity.csv",
            Project.ActivityHeader + "A,2014,homes,coal,10,kt\nB,2014,homes,coal,NE,kt\n"
        );
        Assert.StartsWith(
            "EC in B: NE from 1 source",
            Project.Run("explain", project.RecipePath, "--pollutant", "EC", "--region", "B").Succeeded().Out
        );
    }
}

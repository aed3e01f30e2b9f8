using Inventory.Space.Grids;

namespace Inventory.Tests.Reading;

public class GridDescTests
{
    private const string Plain =
        "' '\n'LCC'\n2 33.0 45.0 -97.0 -97.0 40.0\n' '\n'US12'\n'LCC' -2556000.0 -1728000.0 12000.0 12000.0 459 299 1\n' '\n";

    private static Project With(string text, string more = "") =>
        new Project().With("GRIDDESC", text).WithGrid("griddesc = \"GRIDDESC\"\n" + more);

    private static Grid Read(string text, string more = "")
    {
        using var project = With(text, more);
        return project.ReadGrid();
    }

    [Fact]
    public void A_southern_Lambert_grid_starts_where_MCIP_puts_it_and_keeps_its_numbers()
    {
        var grid = Read(
            "' '\n'S'\n2 -40 -15 133.302002 133.302002 -27.5\n' '\n'au'\n'S' 1480000.375 314369.5 10000 10000 10 10 1\n"
        );
        Places.Within(10, new(148.2478, -23.7291), grid.Centre(0, 0));
        Assert.Equal((1480000.375, 314369.5, 10000.0, 10000.0), (grid.X.Min, grid.Y.Min, grid.X.Step, grid.Y.Step));
        Assert.Equal(
            (133.302002, -27.5, "au", "S"),
            (grid.Projection!.Origin.Lon, grid.Projection.Origin.Lat, grid.Domain.GridName, grid.Domain.ProjectionName)
        );
    }

    [Theory]
    [InlineData("' '\n'LCC'", "! anything at all\n'LCC'  ! a comment, with 'quotes'")]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData("'\n'", "'\n\n\n'")]
    [InlineData("'", "\"")]
    [InlineData("'LCC'", "LCC")]
    [InlineData("'LCC' ", "'LCC     ', ")]
    [InlineData("' '", "''")]
    [InlineData("1\n' '\n", "1")]
    [InlineData("0 ", "0,\t")]
    [InlineData("0 ", "0\n")]
    [InlineData("-2556000.0 -1728000.0", "-2.556D6 -1728.d3")]
    [InlineData("-2556000.0", "-2.556+6")]
    [InlineData("12000.0 12000.0", "2*12E3")]
    [InlineData("'US12'", "'other'\n'undefined' 0 0 1 -1 1 1 1\n'US12'")]
    public void Whatever_Fortran_reads_as_the_same_values_is_the_same_grid(string old, string changed) =>
        Assert.Equal(
            "459 × 299 cells, x -2556000 to 2952000, y -1728000 to 1860000, Lambert 33 45 -97 -97 40, radius 6370000",
            Read(Plain.Replace(old, changed, StringComparison.Ordinal), "name = \"US12\"").ToString()
        );

    [Theory]
    [InlineData("459", "459.", "GRIDDESC, line 6: NCOLS must be a whole number")]
    [InlineData("'US12'", "! the grids\n'US12'", "line 5: A comment")]
    [InlineData("2 33.0", "5 33.0", "line 3: GDTYP 5 (UTM) is not supported")]
    [InlineData("'LCC' -", "'LC' -", "line 6: The grid US12 uses the projection \"LC\"")]
    [InlineData(" 40.0", "", "line 4: YCENT of \"LCC\" must be a number")]
    [InlineData("33.0 45.0", "30 -30", "line 3: The latitudes of true scale")]
    [InlineData("-97.0 40.0", "40.0 -97.0", "not swapped")]
    [InlineData(
        "-2556000.0 -1728000.0 12000.0 12000.0 459 299",
        "-5e6 0 1e5 1e5 100 80",
        "line 6: This Lambert grid holds the pole"
    )]
    [InlineData("12000.0 459", "-12000.0 459", "line 6: The cell sizes")]
    [InlineData("'US12'", "'A'\n'LCC' 0 0 1 1 1 1 1\n'US12'", "has 2 grids. Choose one with grid.name: A, US12.")]
    public void A_fault_is_named_at_its_line(string old, string changed, string message) =>
        Places.Refused(() => Read(Plain.Replace(old, changed, StringComparison.Ordinal)), message);

    [Fact]
    public void A_misspelt_grid_gets_a_suggestion() =>
        Places.Refused(() => Read(Plain, "name = \"us12\""), "inventory.toml, line 15", "Did you mean \"US12\"?");

    [Fact]
    public void A_grid_from_the_command_line_wins_over_the_recipes_own()
    {
        using Project bounded = new Project().With("GRIDDESC", Plain),
            described = With(Plain, "name = \"US12\"");
        Assert.Equal(459, bounded.ReadGrid(("grid.griddesc", "GRIDDESC")).Columns);
        Assert.Equal(3, described.ReadGrid(("grid.bounds", "[0, 0, 3, 1]"), ("grid.resolution", "1")).Columns);
        Places.Refused(() => described.ReadGrid(("grid.resolution", "1")), "grid.resolution goes with grid.bounds");
        Places.Refused(
            () => bounded.ReadGrid(("grid.griddesc", "GRIDDESC"), ("grid.wrf", "namelist.wps")),
            "given twice"
        );
        Places.Refused(() => bounded.Adding("griddesc = \"GRIDDESC\"").ReadGrid(), "line 16: The grid is given twice");
    }

    [Fact]
    public void Any_edit_gives_a_grid_or_an_error_with_a_place()
    {
        foreach (
            string text in Places.Edits(
                Plain,
                5000,
                "'",
                "\"",
                " ",
                ",",
                "\n",
                "*",
                "2*",
                "0",
                "9",
                "90",
                "-",
                "+",
                ".",
                "D",
                "e99",
                "!",
                "/",
                "6",
                "7",
                "1",
                "\0"
            )
        )
            Places.ReadOrRefusedWithAPlace(() =>
                GridDesc.Read(text.Split('\n'), "GRIDDESC", new(null, new Origin("recipe"))).Centre(0, 0)
                    is { IsOnEarth: true } place
                    ? place
                    : throw new InvalidOperationException(text)
            );
    }
}

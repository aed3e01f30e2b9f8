namespace Inventory.Tests.Space;

/// <summary>Region A emits 20,000 kg, and the grid has two cells in it: column 0 west of 0.5°E, and column 1 east of it.</summary>
public class PlacementTests
{
    private const string Points = "region,year,sector,fuel,technology,value,unit,lon,lat\nA,2014,homes,coal,,10,kt,,\n";

    private static Project Halves(string toml) =>
        new Project().Replacing("resolution = 0.5", "resolution = [0.5, 1]").Adding(toml);

    private static Project Proxy(string name, string content, string more = "") =>
        Halves($"[[proxies]]\nsectors = [\"homes\"]\nfile = \"{name}\"\n{more}").With(name, content);

    /// <summary>One row of pixels, a degree wide and a degree high, from 0.75°W.</summary>
    private static string Ascii(string values) =>
        $"ncols {values.Split(' ').Length}\nnrows 1\nxllcorner -0.75\nyllcorner 0\ncellsize 1\nNODATA_value -9\n{values}\n";

    private static string Features(params (double Weight, string Geometry)[] features) =>
        $"{{\"type\":\"FeatureCollection\",\"features\":[{string.Join(',', features.Select(f => $"{{\"type\":\"Feature\",\"properties\":{{\"w\":{f.Weight}}},\"geometry\":{f.Geometry}}}"))}]}}";

    private static void AssertHalves(Project project, double west, double east)
    {
        var cells = project.Cells();
        Near.Equal(20_000 * west / (west + east), cells.GetValueOrDefault((0, 0)), 1e-9);
        Near.Equal(20_000 * east / (west + east), cells.GetValueOrDefault((1, 0)), 1e-9);
    }

    [Fact]
    public void A_raster_that_does_not_line_up_is_shared_by_the_parts_of_its_pixels()
    {
        using var project = Proxy("people.asc", Ascii("40 8 1000"));
        AssertHalves(project, (40 * 0.25) + (8 * 0.25), 8 * 0.5);
    }

    [Fact]
    public void A_negative_pixel_is_refused_unless_it_is_declared_as_no_data()
    {
        using var project = Proxy("people.asc", Ascii("-1 8"));
        project.Build().Refused("people.asc", "nodata = -1");
        AssertHalves(project.Adding("nodata = -1"), 1, 2);
    }

    [Fact]
    public void A_raster_that_covers_part_of_a_region_says_so()
    {
        using var project = Proxy("people.asc", Ascii("5"));
        Assert.Contains("reaches only 25% of A (Alpha)", project.Validate().Error);
    }

    [Fact]
    public void Lines_count_by_their_length_in_the_region_times_their_weight()
    {
        using var project = Proxy(
            "roads.geojson",
            Features(
                (1, """{"type":"LineString","coordinates":[[0.2,-3],[0.2,0.6]]}"""),
                (2, """{"type":"LineString","coordinates":[[0.4,0.5],[1.7,0.5]]}""")
            ),
            "weight = \"w\""
        );
        double parallel = Math.Cos(0.5 * Math.PI / 180);
        AssertHalves(project, 0.6 + (2 * 0.1 * parallel), 2 * 0.5 * parallel);
    }

    [Theory]
    [InlineData("", 0.5, 0.5)]
    [InlineData("weight = \"w\"", (0.4 * 3) + 0.1, 0.5)]
    [InlineData("weight = \"w\"\nvalues = \"count\"", 3 + (0.1 / 2), 0.5 / 2)]
    public void Polygons_count_by_their_area_with_a_weight_for_each_square_metre_or_for_the_whole(
        string options,
        double west,
        double east
    )
    {
        using var project = Proxy(
            "fields.geojson",
            Features((3, Project.Box(0, 0, 0.4, 1)), (1, Project.Box(0.4, 0, 2.4, 1))),
            options
        );
        AssertHalves(project, west, east);
    }

    [Fact]
    public void Fallbacks_are_tried_in_order()
    {
        using var project = Proxy(
                "people.asc",
                Ascii("-9 0 7"),
                "fallback = [\"far.csv\", { file = \"towns.geojson\", weight = \"w\" }]"
            )
            .With("far.csv", "lon,lat\n1.5,0.5\n")
            .With(
                "towns.geojson",
                Features(
                    (1, """{"type":"Point","coordinates":[0.1,0.1]}"""),
                    (3, """{"type":"Point","coordinates":[0.9,0.1]}""")
                )
            );
        AssertHalves(project, 1, 3);
        Assert.Contains(
            "far.csv adds up to zero in A (Alpha), which falls back to towns.geojson (w)",
            project.Validate().Error
        );
    }

    [Fact]
    public void Point_sources_can_be_taken_out_of_their_regions_total()
    {
        using var project = Halves("").With("activity.csv", Points + "A,2014,homes,coal,kiln,4000,t,0.9,0.5\n");
        Assert.Equal(28_000, project.Kg());
        AssertHalves(project.Replacing("[factors]", "points = \"included\"\n[factors]"), 3, 7);
        project
            .With("activity.csv", Points + "A,2014,homes,coal,kiln,11,kt,0.9,0.5\n")
            .Build()
            .Refused("activity.csv, line 2", "add up to 11 kt, more than this total");
    }

    [Fact]
    public void A_point_outside_its_stated_region_is_a_warning()
    {
        using var project = Halves("").With("activity.csv", Points + "A,2014,homes,coal,kiln,4,kt,1.2,0.5\n");
        Assert.Contains(
            "line 3: The point at lon 1.2, lat 0.5 is in B (Beta), not in A (Alpha)",
            project.Validate().Error
        );
        Assert.Equal(8_000, project.Cells()[(2, 0)]);
    }

    [Fact]
    public void A_gridded_inventory_is_added_as_a_sector_and_what_misses_the_grid_is_outside()
    {
        using var project = Halves("[[gridded]]\nfile = \"other.asc\"\nsector = \"industry\"\nvariables = { BC = 1 }")
            .With("other.asc", Ascii("40 8 4"));
        project.Build().Refused("inventory.toml, line 17", "has no unit");
        var cells = project.Adding("unit = \"t/yr\"").Cells();
        Near.Equal(10_000 + 12_000, cells[(0, 0)]);
        Assert.Equal(
            [52_000.0, 21_000.0, 31_000.0],
            Duck.Rows(
                $"SELECT round(total_kg::DOUBLE, 6), round(gridded_kg::DOUBLE, 6), round(outside_kg::DOUBLE, 6) FROM '{project.Path("out/balance.csv")}' WHERE sector = 'industry'"
            )[0]
        );
    }

    [Fact]
    public void Used_outside_our_regions_it_keeps_the_uncovered_share_of_border_pixels_and_all_of_a_neighbour()
    {
        using var project = Halves(
                "[[gridded]]\nfile = \"other.asc\"\nsector = \"homes\"\nvariables = { EC = 1 }\nunit = \"t\"\nwhere = \"outside\""
            )
            .With("other.asc", Ascii("40 8 4"));
        Assert.Equal(
            [10_000, 10_000, (8_000 * 0.25) + (4_000 * 0.25), 4_000 * 0.5],
            project.Cells().Values.Select(kg => Math.Round(kg, 6))
        );
        Near.Equal(30_000 + 2_000 + 4_000, project.Kg(region: "(gridded)"));
    }

    [Theory]
    [InlineData("kg m-2 s-1", 366 * 86_400.0)]
    [InlineData("kg/m2/s", 366 * 86_400.0)]
    [InlineData("kg BC m**-2 s**-1", 366 * 86_400.0)]
    [InlineData("t/km^2/yr", 1e-3)]
    [InlineData("g m⁻² day⁻¹", 0.366)]
    public void A_flux_is_multiplied_by_the_true_area_and_the_length_of_the_year(string unit, double kgPerSquareMetre)
    {
        using var project = new Project()
            .With("other.asc", Ascii("1"))
            .With(
                "inventory.toml",
                $$"""
                format = 1
                name = "regrid"
                year = 2016
                grid = { bounds = [0, 0, 1, 1], resolution = 1 }
                gridded = [{ file = "other.asc", sector = "all", variables = { EC = 1 }, unit = "{{unit}}" }]
                """
            );
        Near.Equal(
            kgPerSquareMetre * 6371000.0 * 6371000 * (0.25 * Math.PI / 180) * Shapes.Sin(1),
            project.Cells()[(0, 0)]
        );
        project.Replacing(unit, "kg C m-2 s-1").Build().Refused("\"C\" does not fit");
    }

    [Fact]
    public void The_cache_goes_by_content_and_a_damaged_entry_is_made_again()
    {
        using var project = Proxy("people.asc", Ascii("40 8"));
        string[] Entries() => Directory.GetFiles(project.Path(".inventory-cache"));
        project.Validate().Succeeded();
        Assert.False(Directory.Exists(project.Path(".inventory-cache")));
        AssertHalves(project, 12, 4);
        string entry = Assert.Single(Entries());
        byte[] whole = File.ReadAllBytes(entry);

        File.WriteAllBytes(entry, [.. whole[..^36], (byte)(whole[^36] ^ 1), .. whole[^35..]]);
        AssertHalves(project.With("moved.asc", project["people.asc"]).Replacing("people.asc", "moved.asc"), 12, 4);
        Assert.Equal(whole, File.ReadAllBytes(Assert.Single(Entries())));

        AssertHalves(project.With("moved.asc", Ascii("80 8")), 22, 4);
        AssertHalves(
            project.With(
                "regions.geojson",
                Project.Regions(("A", "", Project.Box(0.25, 0, 1, 1)), ("B", "", Project.Box(1, 0, 2, 1)))
            ),
            2,
            4
        );
        Assert.Equal(3, Entries().Length);
    }
}

namespace Inventory.Tests.Reading;

public class RegionFileTests
{
    /// <summary>6371² km² · (π/180) · sin 1°.</summary>
    private const string SquareDegree = "12363.7";

    private static Project With(params string[] geometries) =>
        new Project().With(
            "regions.geojson",
            Project.Regions([
                .. geometries.Select((shape, i) => (i < 2 ? $"{(char)('A' + i)}" : $"R{i}", $"Name{i}", shape)),
            ])
        );

    private static string Warnings(params string[] geometries)
    {
        using var project = With(geometries);
        return string.Join(
            '\n',
            EmissionInventory.Validate(Recipe.Load(project.RecipePath)).Where(p => p.Origin.File == "regions.geojson")
        );
    }

    private static string WithCrs(string crs, string geometry) =>
        $$$"""{"type":"Feature","crs":{"type":"name","properties":{"name":"{{{crs}}}"}},"geometry":{{{geometry}}}}""";

    [Fact]
    public void A_hole_outside_its_shell_is_repaired_with_its_place_and_the_change_of_area() =>
        Assert.Matches(
            $"line 2: The polygon of A is invalid .hole lies outside shell at lon 5, lat 0.*from {SquareDegree} to 37091.1 km²",
            Warnings(
                """{"type":"Polygon","coordinates":[[[-2,0],[0,0],[0,1],[-2,1],[-2,0]],[[5,0],[6,0],[6,1],[5,1],[5,0]]]}""",
                Project.Box(1, 0, 2, 1)
            )
        );

    [Fact]
    public void An_overlap_is_reported_with_both_names_its_area_and_a_place() =>
        Assert.StartsWith(
            "regions.geojson, line 3: A (Name0) and B (Name1) overlap by 3091 km², 25% of the smaller, around lon 0.875, lat 0.5.",
            Warnings(Project.Box(0, 0, 1, 1), Project.Box(0.75, 0, 2, 1))
        );

    [Fact]
    public void A_speck_inside_a_region_and_a_thin_strip_are_overlaps_too()
    {
        Assert.Contains("100% of the smaller", Warnings(Project.Box(0, 0, 50, 50), Project.Box(7, 7, 7.0001, 7.0001)));
        Assert.Contains("0.1% of the smaller", Warnings(Project.Box(0, 0, 1, 1), Project.Box(0, 0.999, 1, 2)));
    }

    [Fact]
    public void Shared_borders_enclaves_and_slivers_are_no_overlaps() =>
        Assert.Empty(
            Warnings(
                """{"type":"Polygon","coordinates":[[[0,0],[3,0],[4,3],[0,3],[0,0]],[[1,1],[2,1],[2,2],[1,2],[1,1]]]}""",
                Project.Box(1, 1, 2, 2),
                """{"type":"Polygon","coordinates":[[[3,0],[5,0],[4,3],[3.33333,1],[3,0]]]}"""
            )
        );

    [Fact]
    public void Among_three_thousand_counties_the_one_pair_that_overlaps_is_found()
    {
        string warnings = Warnings([
            .. Enumerable
                .Range(0, 3000)
                .Select(i => Project.Box(i % 60, i / 60, (i % 60) + (i == 1234 ? 1.01 : 1), (i / 60) + 1)),
        ]);
        Assert.Contains("R1234 (Name1234) and R1235 (Name1235) overlap", Assert.Single(warnings.Split('\n')));
    }

    [Fact]
    public void Both_conventions_of_longitude_fill_the_same_cells_of_a_grid_across_the_antimeridian()
    {
        foreach (string shape in new[] { Project.Box(179.5, 0, 181, 1), Project.Box(179.5, 0, -179, 1) })
        {
            using var project = With(shape, Project.Box(1, 0, 2, 1))
                .WithGrid("bounds = [179, 0, -179, 1]\nresolution = 1");
            var cells = project.Cells();
            Near.Equal(20_000.0 / 3, cells[(0, 0)]);
            Near.Equal(40_000.0 / 3, cells[(1, 0)]);
        }
    }

    [Theory]
    [InlineData(30, 110, null, "axes seem to be swapped")]
    [InlineData(500_000, 4_000_000, null, "projected coordinates, and the file states no coordinate system")]
    [InlineData(500_000, 4_000_000, "urn:ogc:def:crs:OGC:1.3:CRS84", "but the stated system, WGS 84, is in degrees")]
    [InlineData(110, 30, "EPSG:32650", "These look like degrees")]
    [InlineData(4_000_000, 20_500_000, "EPSG:4498", "axes are swapped")]
    [InlineData(500_000, 400_000, "EPSG:27700", "\"EPSG:27700\" is not among those built in")]
    public void Coordinates_that_cannot_be_what_the_file_says_are_refused_by_name(
        double x,
        double y,
        string? crs,
        string message
    )
    {
        using var project = new Project().With(
            "a.json",
            crs is null ? Project.Box(x, y, x + 1, y + 1) : WithCrs(crs, Project.Box(x, y, x + 1, y + 1))
        );
        Places.Refused(() => project.ReadShapes("a.json"), "a.json", message);
    }

    /// <summary>The web's map has 6,378,137 m to the radian, so a degree is 111,319.49 m.</summary>
    [Fact]
    public void The_recipe_may_give_the_system()
    {
        using var project = With(Project.Box(0, 0, 111_319.490793, 50_000), Project.Box(2e5, 0, 3e5, 5e4))
            .Replacing("id = ", "crs = 3857\nid = ");
        Near.Equal(10_000, project.Cells()[(1, 0)], 1e-9);
    }

    /// <summary>The worked examples of Snyder (1987), appendix A, on Clarke's ellipsoid of 1866.</summary>
    [Theory]
    [InlineData(
        "Transverse_Mercator\"],PARAMETER[\"scale_factor\",0.9996],PARAMETER[\"central_meridian\",-75]",
        127_106.5,
        4_484_124.4,
        -73.5,
        40.5
    )]
    [InlineData(
        "Albers\"],PARAMETER[\"Standard_Parallel_1\",29.5],PARAMETER[\"Standard_Parallel_2\",45.5],PARAMETER[\"Latitude_Of_Origin\",23],PARAMETER[\"Central_Meridian\",-96]",
        1_885_472.7,
        1_535_925.0,
        -75,
        35
    )]
    [InlineData(
        "Lambert_Conformal_Conic\"],PARAMETER[\"Standard_Parallel_1\",33],PARAMETER[\"Standard_Parallel_2\",45],PARAMETER[\"Latitude_Of_Origin\",23],PARAMETER[\"Central_Meridian\",-96]",
        1_894_410.9,
        1_564_649.5,
        -75,
        35
    )]
    public void A_projected_point_comes_back_to_its_place_with_a_word_on_its_old_datum(
        string projection,
        double x,
        double y,
        double lon,
        double lat
    )
    {
        string wkt =
            $"PROJCS[\"map\",GEOGCS[\"NAD27\",DATUM[\"D\",SPHEROID[\"Clarke\",6378206.4,294.9786982]],PRIMEM[\"Greenwich\",0]],PROJECTION[\"{projection},UNIT[\"m\",1]]";
        using var project = new Project().With("a.json", $$"""{"type":"Point","coordinates":[{{x}},{{y}}]}""");
        var problems = new Diagnostics.ProblemList();
        var place = project.ReadShapes("a.json", problems, wkt)[0].Geometry!.Coordinate;
        Places.Within(0.2, new(lon, lat), new(place.X, place.Y));
        Assert.Contains("local datum", Assert.Single(problems.ToList()).Message);

        project["a.json"] = Project.Box(x, y, x + 1000, y + 1000);
        foreach (string edited in Places.Edits(wkt, 1000, "[", "]", ",", "\"", "0", "90", "-", "e9", ".", " "))
            Places.ReadOrRefusedWithAPlace(() => project.ReadShapes("a.json", crs: edited));
    }

    [Theory]
    [InlineData("{\"type\":\"FeatureCollection\"}", "line 1: This FeatureCollection has no list")]
    [InlineData("{\"type\":\"FeatureCollection\",\"features\":{}}", "must be a list")]
    [InlineData(
        "{\"type\":\"FeatureCollection\",\r\"features\":[\r{\"type\":\"Feature\",\r\"geometry\":7}]}",
        "line 4"
    )]
    public void Broken_GeoJSON_is_refused_at_its_line(string json, string message)
    {
        using var project = new Project().With("regions.geojson", json);
        project.Validate().Refused(message);
    }
}

using System.Text.Json.Nodes;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;

namespace Inventory.Tests.Writing;

public class FormatTests
{
    private const string Formats =
        "[output]\nformats = [\"parquet\", \"geojson\", \"geoparquet\", \"netcdf\", \"geotiff\"]";

    [Fact]
    public void A_GeoTIFF_of_no_pollutant_is_refused_and_the_other_formats_are_written()
    {
        using var project = new Project().With("activity.csv", Project.ActivityHeader + "A,2014,homes,peat,NO,kt\n");
        project.Build("--set", "output.formats=geotiff").Refused("grid.tif needs a pollutant");
        project.Build("--set", "output.formats=['parquet','geojson','geoparquet','netcdf','report']").Succeeded();
    }

    [Fact]
    public void GeoParquet_has_the_rows_of_the_Parquet_file_and_says_what_its_shapes_are()
    {
        using var project = Project.From("tests/cases/three-districts").Adding(Formats);
        project.Build().Succeeded();
        string grid = project.Path("out/grid.geoparquet");
        Assert.Equal(
            Duck.Rows($"FROM '{project.Path("out/grid.parquet")}'"),
            Duck.Rows($"SELECT * EXCLUDE (geometry, bbox) FROM read_parquet('{grid}')")
        );
        Near.Equal(
            105416.914803,
            Duck.Number(
                $"SELECT EC FROM read_parquet('{grid}') WHERE 101.7 BETWEEN bbox.xmin AND bbox.xmax AND 42.1 BETWEEN bbox.ymin AND bbox.ymax"
            ),
            1e-9
        );
        Assert.Equal(
            1,
            Duck.Number(
                $"SELECT count(DISTINCT repetition_type) FROM parquet_schema('{grid}') WHERE name IN ('geometry', 'bbox')"
            )
        );
        Assert.Equal(
            103,
            Duck.Number(
                $"SELECT stats_max_value::DOUBLE FROM parquet_metadata('{grid}') WHERE path_in_schema = 'bbox, xmin'"
            )
        );
        Assert.Equal("""["Polygon"] [100,40,104,43]""", Account(grid));
        Assert.Equal(
            """["Polygon","MultiPolygon"] [100,40,104.6,43]""",
            Account(project.Path("out/regions.geoparquet"))
        );

        var (upland, kg) = Region(project, "UP");
        Near.Equal(268_500, kg);
        Assert.Equal((true, false), (((Polygon)upland).Shell.IsCCW, ((Polygon)upland).Holes[0].IsCCW));
    }

    [Fact]
    public void A_region_across_the_antimeridian_is_cut_and_one_without_an_estimate_is_null()
    {
        using var project = new Project()
            .Replacing("[0, 0, 2, 1]", "[179, 0, 182, 1]")
            .Adding(Formats)
            .With(
                "regions.geojson",
                Project.Regions(("A", "Alpha", Project.Box(179, 0, 181, 1)), ("B", "Beta", Project.Box(181, 0, 182, 1)))
            );
        project.Build().Succeeded();
        var (a, b) = (Region(project, "A"), Region(project, "B"));
        Assert.Equal(
            (2, 2.0, new Envelope(-180, 180, 0, 1), 20_000),
            (a.Shape.NumGeometries, a.Shape.Area, a.Shape.EnvelopeInternal, a.Kg)
        );
        Assert.Equal((new Envelope(-179, -178, 0, 1), null), (b.Shape.EnvelopeInternal, b.Kg));
    }

    [Fact]
    public void A_grid_on_which_nothing_emits_still_gives_every_file()
    {
        using var project = new Project().Replacing("[0, 0, 2, 1]", "[10, 0, 12, 1]").Adding(Formats);
        project.Build().Succeeded();
        Assert.Equal(0, Duck.Number($"SELECT count(*) FROM read_parquet('{project.Path("out/grid.geoparquet")}')"));
        Assert.Empty(project.Json("out/grid.geojson")["features"]!.AsArray());
        Assert.Equal(new byte[8 * 8], File.ReadAllBytes(project.Path("out/grid.nc"))[^64..]);
    }

    [Fact]
    public void The_thread_count_changes_no_byte_of_any_format()
    {
        using var project = Project.From("tests/cases/three-districts").Adding(Formats);
        Dictionary<string, byte[]> Files(string threads)
        {
            project.Build("--threads", threads, "--set", "grid.resolution=0.05").Succeeded();
            return project.Json("out/run.json")["outputs"]!
                .AsArray()
                .Select(o => (string)o!["file"]!)
                .ToDictionary(name => name, name => File.ReadAllBytes(project.Path("out/" + name)));
        }

        var files = Files("1");
        Assert.Superset(
            new HashSet<string>
            {
                "grid.nc",
                "netcdf_by_sector/grid_kilns.nc",
                "grid.tif",
                "grid.geoparquet",
                "regions.geoparquet",
            },
            files.Keys.ToHashSet()
        );
        Assert.All(Files("16"), file => Assert.Equal(files[file.Key], file.Value));
    }

    [Fact]
    public void A_grid_too_large_for_netCDF_is_refused_before_anything_is_written()
    {
        using var project = new Project();
        project
            .Validate("--set", "output.formats=netcdf", "--set", "grid.resolution=0.00005")
            .Refused("800,000,000 cells", "4 GiB");
    }

    private static string Account(string path)
    {
        var column = JsonNode.Parse(
            (string)
                Duck.Rows($"SELECT decode(value) FROM parquet_kv_metadata('{path}') WHERE decode(key) = 'geo'")[0][0]!
        )!["columns"]!["geometry"]!;
        return $"{column["geometry_types"]!.ToJsonString()} {column["bbox"]!.ToJsonString()}";
    }

    private static (Geometry Shape, double? Kg) Region(Project project, string id)
    {
        var row = Duck.Rows(
                $"SET enable_geoparquet_conversion = false; SELECT hex(geometry), EC FROM read_parquet('{project.Path("out/regions.geoparquet")}') WHERE region = '{id}'"
            )
            .Single();
        return (new WKBReader().Read(Convert.FromHexString((string)row[0]!)), (double?)row[1]);
    }
}

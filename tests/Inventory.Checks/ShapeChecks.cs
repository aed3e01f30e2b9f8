using Inventory.Diagnostics;
using NetTopologySuite.Geometries;

namespace Inventory.Tests;

/// <summary>Files as GDAL writes them.</summary>
public class ShapeChecks
{
    private const string ChinaAlbers = "+proj=aea +lat_1=25 +lat_2=47 +lon_0=105 +datum=WGS84";

    [Theory]
    [InlineData("a.shp", "EPSG:4326", "-lco ENCODING=UTF-8")]
    [InlineData("a.shp", "EPSG:4490", "-lco ENCODING=CP936 -dim XYZM")]
    [InlineData("a.shp.zip", ChinaAlbers, "-lco ENCODING=UTF-8")]
    [InlineData("a.gpkg", ChinaAlbers, "-dim XYZ")]
    [InlineData("a.gpkg", "EPSG:3857", "-dim XYZM")]
    [InlineData("a.geojson", "EPSG:4507", "-lco COORDINATE_PRECISION=3")]
    public void Chinas_provinces_come_back_from_each_format_and_system(string file, string crs, string options)
    {
        using var project = Project.From("data/china-2014");
        Child
            .Run([
                "ogr2ogr",
                "-t_srs",
                crs,
                "-segmentize",
                "0.05",
                .. options.Split(' '),
                project.Path(file),
                project.Path("provinces.geojson"),
            ])
            .Succeeded();
        var problems = new ProblemList();
        var (expected, read) = (project.ReadShapes("provinces.geojson"), project.ReadShapes(file, problems));
        Assert.Empty(problems.ToList());
        Assert.Equal(expected.Select(f => (f["code"], f["name_zh"])), read.Select(f => (f["code"], f["name_zh"])));
        foreach (var (before, after) in expected.Zip(read, (a, b) => (a.Geometry!, b.Geometry!)))
        {
            Near.Equal(before.Area, after.Area, 1e-5);
            Assert.Equal(before.NumGeometries, after.NumGeometries);
            Places.Within(1, new(before.Centroid.X, before.Centroid.Y), new(after.Centroid.X, after.Centroid.Y));
        }
    }

    [Theory]
    [InlineData("a.shp", """{"type":"Point","coordinates":[1.5,2,7]}""")]
    [InlineData("a.shp", """{"type":"MultiPoint","coordinates":[[1.5,2],[3,4]]}""")]
    [InlineData("a.shp", """{"type":"MultiLineString","coordinates":[[[0,0,1],[3,4,1]],[[5,5,1],[6,5,1],[6,7,1]]]}""")]
    [InlineData("a.gpkg", """{"type":"Point","coordinates":[1.5,2,7]}""")]
    [InlineData("a.gpkg", """{"type":"LineString","coordinates":[[0,0],[3,4]]}""")]
    public void Points_and_lines_come_back_with_their_numbers(string file, string geometry)
    {
        using var project = new Project().With(
            "in.json",
            $$"""
            {"type":"FeatureCollection","features":[{"type":"Feature","properties":{"w":2.5},"geometry":{{geometry}}},{"type":"Feature","properties":{"w":null},"geometry":null}]}
            """
        );
        Child.Run("ogr2ogr", project.Path(file), project.Path("in.json")).Succeeded();
        var read = project.ReadShapes(file);
        Assert.True(read[0].Geometry!.EqualsTopologically(project.ReadShapes("in.json")[0].Geometry));
        Assert.Equal(("2.5", "", null), (read[0]["w"], read[1]["w"], read[1].Geometry));
    }

    [Theory]
    [InlineData("EPSG:32660", 3e5, 5e6, 9e5, 6e6)]
    [InlineData("EPSG:5070", -2e6, 3e5, 2e6, 3e6)]
    [InlineData("EPSG:3031", -2e6, -1e6, 1e6, 2e6)]
    public void The_long_sides_of_a_projected_box_stay_within_two_metres_of_PROJs(
        string crs,
        double west,
        double south,
        double east,
        double north
    )
    {
        using var project = new Project().With("box.json", Project.Box(west, south, east, north));
        Child
            .Run(
                "ogr2ogr",
                "-nlt",
                "MULTILINESTRING",
                "-s_srs",
                crs,
                "-t_srs",
                "+proj=longlat +datum=WGS84",
                "-segmentize",
                "9973",
                "-lco",
                "COORDINATE_PRECISION=9",
                project.Path("sides.geojson"),
                project.Path("box.json")
            )
            .Succeeded();
        var box = project.ReadShapes("box.json", crs: crs)[0].Geometry!;
        var sides = new NetTopologySuite.Operation.Distance.IndexedFacetDistance(box);
        var points = project
            .ReadShapes("sides.geojson")[0]
            .Geometry!.Coordinates.Where(c => Math.Abs(c.X) < 180)
            .ToList();
        Assert.True(box.IsValid && points.Count > 300);
        Assert.All(points, c =>
            Places.Within(
                2,
                new(c.X, c.Y),
                sides.NearestPoints(new Point(c))[0] is var near ? new(near.X, near.Y) : default
            )
        );
    }

    [Fact]
    public void A_GeoPackage_with_curves_is_refused_by_name()
    {
        using var project = new Project().With("in.csv", "id,WKT\n1,\"CURVEPOLYGON(CIRCULARSTRING(0 0,2 0,0 0))\"\n");
        Child.Run("ogr2ogr", project.Path("a.gpkg"), project.Path("in.csv")).Succeeded();
        Places.Refused(() => project.ReadShapes("a.gpkg"), "feature 1", "has curves");
    }
}

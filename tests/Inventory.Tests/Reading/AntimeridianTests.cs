using Inventory.Diagnostics;
using Inventory.Formats.Features;
using Inventory.Space.Projections;
using Inventory.Space.Shapes;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;

namespace Inventory.Tests.Reading;

public class AntimeridianTests
{
    private const string Across =
        "MULTIPOLYGON(((179 0, 180 0, 180 1, 179 1, 179 0)), ((-180 0, -179 0, -179 1, -180 1, -180 0)))";

    private readonly ProblemList _problems = new();

    private Geometry Placed(string wkt, int? epsg = null) =>
        Georeferencing
            .OnGlobe(
                [new Feature(new WKTReader().Read(wkt), new Dictionary<string, string>(), new Origin("shapes", 1))],
                epsg is { } code ? Epsg.Find(code) : null,
                "shapes",
                _problems
            )[0]
            .Geometry!;

    [Theory]
    [InlineData("POLYGON((179 0, 181 0, 181 1, 179 1, 179 0))", Across)]
    [InlineData("POLYGON((179 0, -179 0, -179 1, 179 1, 179 0))", Across)]
    [InlineData("POLYGON((-181 0, -179 0, -179 1, -181 1, -181 0))", Across)]
    [InlineData("POLYGON((179 0, 180 0, -180 0, -179 0, -179 1, -180 1, 180 1, 179 1, 179 0))", Across)]
    [InlineData(Across, Across)]
    [InlineData("POLYGON((250.1 0, 251.7 0, 251.7 1, 250.1 0))", "POLYGON((-109.9 0, -108.3 0, -108.3 1, -109.9 0))")]
    [InlineData("POLYGON((359 0, 1 0, 1 1, 359 1, 359 0))", "POLYGON((-1 0, 1 0, 1 1, -1 1, -1 0))")]
    [InlineData(
        "MULTIPOLYGON(((359 0, 360 0, 360 1, 359 1, 359 0)), ((0 0, 1 0, 1 1, 0 1, 0 0)))",
        "POLYGON((-1 0, 1 0, 1 1, -1 1, -1 0))"
    )]
    [InlineData(
        "POLYGON((0 -90, 360 -90, 360 90, 0 90, 0 -90))",
        "POLYGON((-180 -90, 180 -90, 180 90, -180 90, -180 -90))"
    )]
    [InlineData(
        "POLYGON((179 0, 180.00000001 0, 180.00000001 90.0000001, 179 0))",
        "POLYGON((179 0, 180 0, 180 90, 179 0))"
    )]
    [InlineData(
        "POLYGON((178 0, -178 0, -178 3, 178 3, 178 0), (-179 1, 179 1, 179 2, -179 2, -179 1))",
        "MULTIPOLYGON(((178 0, 180 0, 180 1, 179 1, 179 2, 180 2, 180 3, 178 3, 178 0)), ((-178 0, -180 0, -180 1, -179 1, -179 2, -180 2, -180 3, -178 3, -178 0)))"
    )]
    [InlineData(
        "POLYGON((179 80, -179 80, -179 90, 179 90, 179 80))",
        "MULTIPOLYGON(((179 80, 180 80, 180 90, 179 90, 179 80)), ((-179 80, -180 80, -180 90, -179 90, -179 80)))"
    )]
    [InlineData(
        "POLYGON((-179 80, -60 80, 60 80, 179 80, -179 80))",
        "POLYGON((-180 80, 180 80, 180 90, -180 90, -180 80))"
    )]
    [InlineData(
        "POLYGON((-180 -70, 0 -60, 180 -70, -180 -70))",
        "POLYGON((-180 -70, 0 -60, 180 -70, 180 -90, -180 -90, -180 -70))"
    )]
    [InlineData("LINESTRING(179 0, -179 2, -178 2)", "MULTILINESTRING((179 0, 180 1), (-180 1, -179 2, -178 2))")]
    [InlineData("LINESTRING(182 2, 180 1, 179 0)", "MULTILINESTRING((-178 2, -180 1), (180 1, 179 0))")]
    [InlineData("MULTIPOINT(250.1 5, 10 5)", "MULTIPOINT(-109.9 5, 10 5)")]
    public void Every_way_of_writing_a_shape_gives_one_result(string written, string expected)
    {
        var placed = Placed(written);
        Assert.True(placed.IsValid && placed.EqualsTopologically(new WKTReader().Read(expected)), placed.AsText());
        Assert.Empty(_problems.ToList());
    }

    [Theory]
    [InlineData("POLYGON((-180 0, 180 0, 180 10, -180 10, -180 0))")]
    [InlineData("POLYGON((-100 0, 100 0, 100 10, -100 10, -100 0))")]
    [InlineData("POLYGON((-180 0, 180 0, 0 50, -180 0))")]
    [InlineData("POLYGON((-180 -70, 0 -60, 180 -70, 180 -90, -180 -90, -180 -70))")]
    [InlineData("LINESTRING(-180 5, 180 5)")]
    public void A_long_side_is_no_jump(string wkt) =>
        Assert.True(Placed(wkt).EqualsTopologically(new WKTReader().Read(wkt)));

    [Fact]
    public void A_doubtful_jump_goes_the_short_way_with_a_warning()
    {
        Assert.Equal(600, Placed("POLYGON((150 0, -150 0, -150 10, 150 10, 150 0))").Area);
        Assert.Contains(
            "from longitude 150 to -150 was taken to go the short way",
            Assert.Single(_problems.ToList()).Message
        );
    }

    [Fact]
    public void A_bow_tie_on_the_antimeridian_is_repaired_with_a_warning()
    {
        Assert.Equal(2, Placed("POLYGON((179 0, -179 2, -179 0, 179 2, 179 0))").Area);
        Assert.Contains("self-intersection", Assert.Single(_problems.ToList()).Message);
    }

    /// <summary>The map is symmetric about its pole, so a half and a quarter of a square have that share of its area.</summary>
    [Theory]
    [InlineData(3413)]
    [InlineData(3031)]
    public void A_projected_square_may_hold_a_pole_inside_on_its_side_or_at_its_corner(int epsg)
    {
        double Area(string wkt)
        {
            var shape = Placed(wkt, epsg);
            Assert.True(shape.IsValid && shape.EnvelopeInternal is { MinX: >= -180, MaxX: <= 180 }, wkt);
            return Shapes.Area(shape);
        }

        double whole = Area("POLYGON((-1e5 -1e5, 1e5 -1e5, 1e5 1e5, -1e5 1e5, -1e5 -1e5))");
        Near.Equal(4e10, whole * 6.371e6 * 6.371e6, 0.07);
        Near.Equal(whole / 2, Area("POLYGON((-1e5 0, 1e5 0, 1e5 1e5, -1e5 1e5, -1e5 0))"), 1e-4);
        Near.Equal(whole / 4, Area("POLYGON((0 0, 0 1e5, -1e5 1e5, -1e5 0, 0 0))"), 1e-4);
        Near.Equal(whole / 4, Area("POLYGON((0 0, 0 -1e5, 1e5 -1e5, 1e5 0, 0 0))"), 1e-4);
        Near.Equal(
            whole,
            Area("POLYGON((-1e5 0, 3e4 0, 3e4 1e5, -1e5 1e5, -1e5 0))")
                + Area("POLYGON((-1e5 0, 3e4 0, 3e4 1e5, 1e5 1e5, 1e5 -1e5, -1e5 -1e5, -1e5 0))"),
            1e-4
        );
        Assert.Empty(_problems.ToList());
    }

    [Fact]
    public void The_webs_whole_map_reaches_from_side_to_side()
    {
        const string Edge = "20037508.3428";
        var bounds = Placed(
            $"POLYGON((-{Edge} -{Edge}, {Edge} -{Edge}, {Edge} {Edge}, -{Edge} {Edge}, -{Edge} -{Edge}))",
            3857
        );
        Near.Equal(360 * 2 * Math.Atan(Math.Sinh(Math.PI)) * 180 / Math.PI, bounds.Area, 1e-9);
    }

    [Fact]
    public void Any_ring_is_placed_on_the_globe_or_refused()
    {
        var random = new Random(1);
        double[] lons = [-180, -179, -100, 0, 1, 100, 179, 180, 181, 359, 360],
            lats = [-90, -80, 0, 10, 80, 90];
        for (int i = 0; i < 2000; i++)
        {
            string[] points =
            [
                .. Enumerable
                    .Range(0, random.Next(3, 8))
                    .Select(_ => $"{random.GetItems(lons, 1)[0]} {random.GetItems(lats, 1)[0]}"),
            ];
            string ring = $"{string.Join(", ", points)}, {points[0]}";
            Places.ReadOrRefusedWithAPlace(() =>
                Placed(i % 2 == 0 ? $"POLYGON(({ring}))" : $"LINESTRING({ring})")
                    is { IsEmpty: true }
                        or { EnvelopeInternal: { MinX: >= -180, MaxX: <= 180 } }
                    ? true
                    : throw new InvalidOperationException(ring)
            );
        }
    }
}

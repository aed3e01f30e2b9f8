using Inventory.Quantities;
using Inventory.Space.Regions;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;

namespace Inventory.Tests;

internal static class Shapes
{
    public static Region RegionOf(Geometry geometry) => new(Name.Exact("R"), geometry, [], default);

    public static Region RegionOf(string wkt) => RegionOf(new WKTReader().Read(wkt));

    /// <summary>A star-shaped polygon, half the time with a hole, in either winding. Snapping puts vertices and edges on grid lines.</summary>
    public static Geometry Random(Random random, double x, double y, double radius, double snap = 0)
    {
        Polygon Star(double size)
        {
            double Place(double v) => snap > 0 && random.Next(3) > 0 ? Math.Round(Math.Round(v / snap) * snap, 9) : v;
            int count = random.Next(3, 25);
            var points = Enumerable
                .Range(0, count)
                .Select(i =>
                    (
                        Angle: (i + (0.9 * random.NextDouble())) * 2 * Math.PI / count,
                        Reach: size * (0.2 + (0.8 * random.NextDouble()))
                    )
                )
                .Select(p => new Coordinate(
                    Place(x + (p.Reach * Math.Cos(p.Angle))),
                    Place(y + (p.Reach * Math.Sin(p.Angle)))
                ))
                .ToList();
            return GeometryFactory.Default.CreatePolygon([.. points, points[0]]);
        }

        while (true)
        {
            var (shell, hole) = (Star(radius), Star(radius / 2));
            if (!shell.IsValid || !hole.IsValid)
                continue;
            var shape =
                random.Next(2) == 0
                    ? shell
                    : NetTopologySuite.Operation.OverlayNG.OverlayNGRobust.Overlay(
                        shell,
                        hole,
                        NetTopologySuite.Operation.Overlay.SpatialFunction.Difference
                    );
            if (shape.Area > 1e-4 * radius * radius)
                return random.Next(2) == 0 ? shape : shape.Reverse();
        }
    }

    /// <summary>Area on the unit sphere, as −∮ sin φ dλ by Simpson's rule: another formula than the product's.</summary>
    public static double Area(Geometry geometry)
    {
        static double Ring(Coordinate[] ring) =>
            Math.Abs(
                ring.Zip(ring.Skip(1))
                    .Sum(edge =>
                    {
                        double Sine(int i) =>
                            Math.Sin((edge.First.Y + ((edge.Second.Y - edge.First.Y) * i / 64)) * Math.PI / 180)
                            - Math.Sin(ring[0].Y * Math.PI / 180);
                        return (edge.Second.X - edge.First.X)
                            * Math.PI
                            / 180
                            * Enumerable
                                .Range(0, 32)
                                .Sum(i => Sine(2 * i) + (4 * Sine((2 * i) + 1)) + Sine((2 * i) + 2))
                            / 192;
                    })
            );
        return geometry switch
        {
            Polygon { IsEmpty: false } polygon => Ring(polygon.Shell.Coordinates)
                - polygon.Holes.Sum(h => Ring(h.Coordinates)),
            GeometryCollection parts => parts.Geometries.Sum(Area),
            _ => 0,
        };
    }

    public static Geometry Box(double west, double south, double east, double north) =>
        GeometryFactory.Default.ToGeometry(new Envelope(west, east, south, north));

    public static Geometry Clip(Geometry a, Geometry b) =>
        NetTopologySuite.Operation.OverlayNG.OverlayNGRobust.Overlay(
            a,
            b,
            NetTopologySuite.Operation.Overlay.SpatialFunction.Intersection
        );

    public static double Sin(double degrees) => Math.Sin(degrees * Math.PI / 180);
}

using NetTopologySuite.Geometries;

namespace Inventory.Space.Shapes;

/// <summary>
/// The rings of a polygonal geometry as flat x, y arrays: shells anticlockwise and holes clockwise, whatever their
/// winding was.
/// </summary>
internal sealed class Outline
{
    private Outline(List<double[]> rings, Envelope bounds)
    {
        Rings = rings;
        Bounds = bounds;
    }

    public IReadOnlyList<double[]> Rings { get; }

    public Envelope Bounds { get; }

    /// <summary>On the sphere, in degrees × Δ(sin φ).</summary>
    public double Area => Rings.Sum(ring => Sphere.RingArea(ring));

    public static Outline Of(Geometry geometry) =>
        new([.. Polygons(geometry).SelectMany(RingsOf)], geometry.EnvelopeInternal);

    /// <summary>From rings that already run the right way round.</summary>
    public static Outline Of(IReadOnlyList<double[]> rings)
    {
        var bounds = new Envelope();
        foreach (double[] ring in rings)
        {
            for (int i = 0; i < ring.Length; i += 2)
                bounds.ExpandToInclude(ring[i], ring[i + 1]);
        }
        return new Outline([.. rings], bounds);
    }

    public static double[][] RingsOf(Polygon polygon) =>
        [
            Flatten(polygon.Shell, anticlockwise: true),
            .. polygon.Holes.Select(hole => Flatten(hole, anticlockwise: false)),
        ];

    /// <summary>At any depth of a collection, without the empty ones.</summary>
    public static IEnumerable<Polygon> Polygons(Geometry geometry) =>
        geometry switch
        {
            Polygon { IsEmpty: false } polygon => [polygon],
            GeometryCollection parts => parts.Geometries.SelectMany(Polygons),
            _ => [],
        };

    /// <summary>A geometry without its points and lines.</summary>
    public static MultiPolygon Polygonal(Geometry geometry) =>
        GeometryFactory.Default.CreateMultiPolygon([.. Polygons(geometry)]);

    private static double[] Flatten(LinearRing ring, bool anticlockwise)
    {
        var points = ring.CoordinateSequence;
        bool reverse = ring.IsCCW != anticlockwise;
        double[] xy = new double[2 * points.Count];
        for (int i = 0; i < points.Count; i++)
        {
            int from = reverse ? points.Count - 1 - i : i;
            xy[2 * i] = points.GetX(from);
            xy[(2 * i) + 1] = points.GetY(from);
        }
        return xy;
    }
}

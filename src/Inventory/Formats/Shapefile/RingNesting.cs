using NetTopologySuite.Algorithm;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;

namespace Inventory.Formats.Shapefile;

/// <summary>
/// Sorts the rings of a record into polygons. They come in any order, and not every writer minds their winding, so a
/// hole is a ring whose nearest surrounding ring is a shell.
/// </summary>
internal static class RingNesting
{
    private static readonly GeometryFactory Factory = GeometryFactory.Default;

    public static Geometry Polygons(LinearRing[] outlines)
    {
        if (outlines.Length == 1)
            return Factory.CreatePolygon(outlines[0]);

        // Largest first, so that whatever surrounds a ring is settled before it.
        var rings = outlines.Select(outline => new NestedRing(outline)).OrderByDescending(ring => ring.Size).ToList();
        var tree = new STRtree<NestedRing>();
        foreach (var ring in rings)
            tree.Insert(ring.Bounds, ring);

        foreach (var ring in rings)
        {
            if (NearestAround(ring, tree) is { IsHole: false } shell)
                shell.AddHole(ring);
        }

        var shells = rings.Where(ring => !ring.IsHole);
        return Factory.CreateMultiPolygon([.. shells.Select(shell => shell.ToPolygon())]);
    }

    private static NestedRing? NearestAround(NestedRing ring, STRtree<NestedRing> tree)
    {
        var larger = tree.Query(ring.Bounds).Where(other => other.Size > ring.Size);
        return larger.OrderBy(other => other.Size).FirstOrDefault(other => other.Surrounds(ring));
    }

    private sealed class NestedRing(LinearRing outline)
    {
        private readonly double _signedArea = Area.OfRingSigned(outline.CoordinateSequence);
        private readonly List<LinearRing> _holes = [];
        private IndexedPointInAreaLocator? _locator;

        public Envelope Bounds => outline.EnvelopeInternal;

        public double Size => Math.Abs(_signedArea);

        public bool IsHole { get; private set; }

        private LinearRing Outline => outline;

        public void AddHole(NestedRing hole)
        {
            hole.IsHole = true;
            _holes.Add(hole.Outline);
        }

        /// <summary>
        /// A ring that winds the other way was meant as a hole, and may stray outside; any other must lie wholly
        /// inside.
        /// </summary>
        public bool Surrounds(NestedRing other)
        {
            bool mayStray = _signedArea * other._signedArea < 0;
            if (!mayStray && !Bounds.Covers(other.Bounds))
                return false;

            _locator ??= new IndexedPointInAreaLocator(outline);
            var places = other.Outline.Coordinates.Select(_locator.Locate);
            if (!mayStray && places.Contains(Location.Exterior))
                return false;

            return places.Contains(Location.Interior);
        }

        public Polygon ToPolygon() => Factory.CreatePolygon(outline, [.. _holes]);
    }
}

using Inventory.Diagnostics;
using Inventory.Space.Shapes;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Inventory.Formats.Shapefile;

/// <summary>
/// The shapes of a .shp file, without heights and measures. NetTopologySuite's own reader is not used
/// because in each of its modes it drops an unclosed or self-crossing ring without a word, or stops at it.
/// </summary>
internal static class ShpReader
{
    private const int HeaderBytes = 100,
        Magic = 9994;

    private static readonly GeometryFactory Shapes = GeometryFactory.Default;

    /// <summary>One entry a record, null where it has no shape. An edited file keeps dead records, so the index is followed if there is one.</summary>
    public static List<Geometry?> Read(byte[] shp, byte[]? index, string file)
    {
        if (shp.Length < HeaderBytes || ReadInt32BigEndian(shp) != Magic)
            throw new InputException(new Origin(file), "This is not a Shapefile. Export it again.");
        var shapes = new List<Geometry?>();
        long vertices = 0;
        try
        {
            for (
                int at = HeaderBytes;
                index is null ? at < shp.Length : HeaderBytes + (8 * shapes.Count) < index.Length;

            )
            {
                // Offsets and lengths count 16-bit words.
                if (index is not null)
                    at = checked(2 * ReadInt32BigEndian(index.AsSpan(HeaderBytes + (8 * shapes.Count))));
                var record = shp.AsSpan(at + 8, checked(2 * ReadInt32BigEndian(shp.AsSpan(at + 4))));
                shapes.Add(ShapeOf(record, ref vertices, file));
                at += 8 + record.Length;
            }
        }
        catch (Exception e) when (e is ArgumentException or OverflowException)
        {
            throw new InputException(
                new Origin($"{file}, feature {shapes.Count + 1}"),
                "The Shapefile is damaged or cut short here. Export or download it again."
            );
        }
        return shapes;
    }

    private static Geometry? ShapeOf(ReadOnlySpan<byte> record, ref long vertices, string file)
    {
        // The tens of the type say whether heights or measures follow. All but points start with a 32-byte box.
        int type = ReadInt32LittleEndian(record);
        switch (type)
        {
            case 0:
                return null;
            case 1 or 11 or 21:
                return Shapes.CreatePoint(Points(record[4..], 1, ref vertices, file)[0]);
            case 8 or 18 or 28:
                return Shapes.CreateMultiPointFromCoords(
                    Points(record[40..], ReadInt32LittleEndian(record[36..]), ref vertices, file)
                );
            case 3 or 13 or 23 or 5 or 15 or 25:
                int count = ReadInt32LittleEndian(record[36..]);
                var starts = record.Slice(44, checked(4 * count));
                var points = Points(
                    record[(44 + starts.Length)..],
                    ReadInt32LittleEndian(record[40..]),
                    ref vertices,
                    file
                );
                var parts = new List<Coordinate[]>();
                for (int i = 0; i < count; i++)
                    parts.Add(
                        points[
                            ReadInt32LittleEndian(starts[(4 * i)..])..(
                                i + 1 < count ? ReadInt32LittleEndian(starts[(4 * (i + 1))..]) : points.Length
                            )
                        ]
                    );
                return type % 10 == 3
                    ? Shapes.CreateMultiLineString([
                        .. parts.Where(part => part.Length > 1).Select(Shapes.CreateLineString),
                    ])
                    : Nest([.. parts.Where(part => part.Length > 0).Select(Repair.Closed)]);
            default:
                throw new InputException(
                    new Origin(file),
                    $"The file has shapes of type {type}{(type == 31 ? " (multipatch)" : "")}. Export it as points, lines or polygons."
                );
        }
    }

    private static Coordinate[] Points(ReadOnlySpan<byte> bytes, int count, ref long vertices, string file)
    {
        bytes = bytes[..checked(16 * count)];
        if ((vertices += count) > Limits.Vertices)
            throw VectorFile.TooManyVertices(new Origin(file));
        var points = new Coordinate[count];
        for (int i = 0; i < count; i++)
        {
            points[i] = new Coordinate(
                ReadDoubleLittleEndian(bytes[(16 * i)..]),
                ReadDoubleLittleEndian(bytes[((16 * i) + 8)..])
            );
            if (!(Math.Abs(points[i].X) + Math.Abs(points[i].Y) < 1e12))
                throw new ArgumentException("Not a position.", nameof(bytes));
        }
        return points;
    }

    /// <summary>Rings come in any order, and not every writer minds their winding. A hole is a ring whose nearest surrounding ring is a shell.</summary>
    private static Geometry Nest(LinearRing[] outlines)
    {
        if (outlines.Length == 1)
            return Shapes.CreatePolygon(outlines[0]);
        var rings = outlines.Select(outline => new Ring(outline)).OrderByDescending(ring => ring.Area).ToList();
        var tree = new STRtree<Ring>();
        foreach (var ring in rings)
            tree.Insert(ring.Line.EnvelopeInternal, ring);
        foreach (var ring in rings)
        {
            if (
                tree.Query(ring.Line.EnvelopeInternal)
                    .Where(other => other.Area > ring.Area)
                    .OrderBy(other => other.Area)
                    .FirstOrDefault(other => other.Surrounds(ring)) is
                { IsHole: false } shell
            )
            {
                ring.IsHole = true;
                shell.Holes.Add(ring.Line);
            }
        }
        return Shapes.CreateMultiPolygon([
            .. rings.Where(ring => !ring.IsHole).Select(ring => Shapes.CreatePolygon(ring.Line, [.. ring.Holes])),
        ]);
    }

    private sealed class Ring(LinearRing line)
    {
        private readonly double _signedArea = NetTopologySuite.Algorithm.Area.OfRingSigned(line.CoordinateSequence);
        private IndexedPointInAreaLocator? _locator;

        public LinearRing Line => line;

        public double Area => Math.Abs(_signedArea);

        public bool IsHole { get; set; }

        public List<LinearRing> Holes { get; } = [];

        /// <summary>A ring that winds the other way was meant as a hole, and may stray outside; any other must lie wholly inside.</summary>
        public bool Surrounds(Ring other)
        {
            bool opposite = _signedArea * other._signedArea < 0;
            if (!opposite && !line.EnvelopeInternal.Covers(other.Line.EnvelopeInternal))
                return false;
            var places = other.Line.Coordinates.Select((_locator ??= new(line)).Locate);
            return (opposite || !places.Contains(Location.Exterior)) && places.Contains(Location.Interior);
        }
    }
}

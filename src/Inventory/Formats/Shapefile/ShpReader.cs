using Inventory.Formats.Features;
using NetTopologySuite.Geometries;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Inventory.Formats.Shapefile;

/// <summary>
/// The shapes of a .shp file, without heights and measures. NetTopologySuite's own reader is not used because in each
/// of its modes it drops an unclosed or self-crossing ring without a word, or stops at it.
/// </summary>
internal sealed class ShpReader(byte[] shp, string file)
{
    private const int FileCode = 9994;

    /// <summary>Of the .shp and of its index alike.</summary>
    private const int FileHeaderBytes = 100;

    /// <summary>The offset of a record, and its length.</summary>
    private const int IndexEntryBytes = 8;

    /// <summary>The number of a record, and its length.</summary>
    private const int RecordHeaderBytes = 8;

    /// <summary>All shapes but points start with their type and a box.</summary>
    private const int TypeAndBoxBytes = sizeof(int) + (4 * sizeof(double));

    private const int PointBytes = 2 * sizeof(double);

    /// <summary>No map reaches this far, in any unit.</summary>
    private const double BeyondAnyMap = 1e12;

    private static readonly GeometryFactory Factory = GeometryFactory.Default;

    private readonly List<Geometry?> _shapes = [];
    private readonly VertexCount _vertices = new();

    /// <summary>
    /// The shape of each record, null where it has none. An edited file keeps dead records, so the index is followed if
    /// there is one.
    /// </summary>
    public static List<Geometry?> Read(byte[] shp, byte[]? index, string file)
    {
        if (shp.Length < FileHeaderBytes || ReadInt32BigEndian(shp) != FileCode)
            throw new InputException(new Origin(file), "This is not a Shapefile. Export it again.");

        return new ShpReader(shp, file).ReadShapes(index);
    }

    /// <summary>Offsets and lengths count 16-bit words.</summary>
    private static int ReadWordsAsBytes(ReadOnlySpan<byte> bytes) => checked(2 * ReadInt32BigEndian(bytes));

    private List<Geometry?> ReadShapes(byte[]? index)
    {
        try
        {
            if (index is null)
                ReadInSequence();
            else
                ReadByIndex(index);

            return _shapes;
        }
        catch (Exception e) when (e is ArgumentException or OverflowException)
        {
            throw new InputException(
                new Origin($"{file}, feature {_shapes.Count + 1}"),
                "The Shapefile is damaged or cut short here. Export or download it again."
            );
        }
    }

    private void ReadInSequence()
    {
        int at = FileHeaderBytes;
        while (at < shp.Length)
        {
            var record = RecordAt(at);
            _shapes.Add(ReadShape(record));
            at += RecordHeaderBytes + record.Length;
        }
    }

    private void ReadByIndex(byte[] index)
    {
        for (int entry = FileHeaderBytes; entry < index.Length; entry += IndexEntryBytes)
        {
            var record = RecordAt(ReadWordsAsBytes(index.AsSpan(entry)));
            _shapes.Add(ReadShape(record));
        }
    }

    /// <summary>Without its header.</summary>
    private ReadOnlySpan<byte> RecordAt(int offset)
    {
        int length = ReadWordsAsBytes(shp.AsSpan(offset + sizeof(int)));
        return shp.AsSpan(offset + RecordHeaderBytes, length);
    }

    private Geometry? ReadShape(ReadOnlySpan<byte> record)
    {
        var type = (ShapeType)ReadInt32LittleEndian(record);
        return type switch
        {
            ShapeType.Null => null,
            ShapeType.Point or ShapeType.PointZ or ShapeType.PointM => ReadPoint(record),
            ShapeType.MultiPoint or ShapeType.MultiPointZ or ShapeType.MultiPointM => ReadMultiPoint(record),
            ShapeType.PolyLine or ShapeType.PolyLineZ or ShapeType.PolyLineM => ReadLines(record),
            ShapeType.Polygon or ShapeType.PolygonZ or ShapeType.PolygonM => ReadPolygons(record),
            _ => throw Unsupported(type),
        };
    }

    private Point ReadPoint(ReadOnlySpan<byte> record) =>
        Factory.CreatePoint(ReadPositions(record[sizeof(int)..], count: 1)[0]);

    private MultiPoint ReadMultiPoint(ReadOnlySpan<byte> record)
    {
        var body = record[TypeAndBoxBytes..];
        int count = ReadInt32LittleEndian(body);
        return Factory.CreateMultiPointFromCoords(ReadPositions(body[sizeof(int)..], count));
    }

    private MultiLineString ReadLines(ReadOnlySpan<byte> record)
    {
        var lines = ReadParts(record).Where(part => part.Length > 1).Select(Factory.CreateLineString);
        return Factory.CreateMultiLineString([.. lines]);
    }

    private Geometry ReadPolygons(ReadOnlySpan<byte> record)
    {
        var rings = ReadParts(record).Where(part => part.Length > 0).Select(LinearRings.Through);
        return RingNesting.Polygons([.. rings]);
    }

    /// <summary>The numbers of parts and of points, the first point of each part, and then the points.</summary>
    private List<Coordinate[]> ReadParts(ReadOnlySpan<byte> record)
    {
        const int CountsBytes = 2 * sizeof(int);
        var body = record[TypeAndBoxBytes..];
        int partCount = ReadInt32LittleEndian(body);
        int pointCount = ReadInt32LittleEndian(body[sizeof(int)..]);
        var starts = body.Slice(CountsBytes, checked(sizeof(int) * partCount));
        var points = ReadPositions(body[(CountsBytes + starts.Length)..], pointCount);

        var parts = new List<Coordinate[]>();
        for (int i = 0; i < partCount; i++)
        {
            int start = ReadInt32LittleEndian(starts[(sizeof(int) * i)..]);
            int end = i + 1 < partCount ? ReadInt32LittleEndian(starts[(sizeof(int) * (i + 1))..]) : points.Length;
            parts.Add(points[start..end]);
        }
        return parts;
    }

    private Coordinate[] ReadPositions(ReadOnlySpan<byte> bytes, int count)
    {
        // Slicing comes first, so that a count beyond the record's length is reported as damage.
        var pairs = bytes[..checked(PointBytes * count)];
        _vertices.Add(count);
        if (_vertices.IsOverLimit)
            throw VertexCount.TooMany(new Origin(file));

        var positions = new Coordinate[count];
        for (int i = 0; i < count; i++)
        {
            var pair = pairs[(PointBytes * i)..];
            double x = ReadDoubleLittleEndian(pair);
            double y = ReadDoubleLittleEndian(pair[sizeof(double)..]);
            bool isPosition = Math.Abs(x) + Math.Abs(y) < BeyondAnyMap;
            if (!isPosition)
                throw new ArgumentException("Not a position.", nameof(bytes));

            positions[i] = new Coordinate(x, y);
        }
        return positions;
    }

    private InputException Unsupported(ShapeType type)
    {
        string gloss = type == ShapeType.MultiPatch ? " (multipatch)" : "";
        return new InputException(
            new Origin(file),
            $"The file has shapes of type {(int)type}{gloss}. Export it as points, lines or polygons."
        );
    }
}

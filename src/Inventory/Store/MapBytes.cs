using System.IO.Compression;
using Inventory.Lineage;
using Inventory.Quantities;
using Inventory.Space;
using Inventory.Space.Caching;
using Inventory.Space.Grids;
using Inventory.Space.Projections;

namespace Inventory.Store;

/// <summary>
/// A run's map as two deflated blobs of little-endian numbers. The shapes (grid, footprints, regions) seldom change
/// from run to run, and are stored once; the parts (who puts how much on which footprint) are small.
/// Each starts with its layout's number.
/// </summary>
internal static class MapBytes
{
    private const int Layout = 1;
    private const int BufferBytes = 1 << 16;

    public static byte[] ShapesOf(RunMap map) =>
        Deflated(writer =>
        {
            var x = map.Grid.X;
            var y = map.Grid.Y;
            writer.WriteArray<double>([x.Min, x.Max, x.Count, y.Min, y.Max, y.Count, map.Grid.Radius, map.Block]);
            WriteProjection(writer, map.Grid.Projection);
            writer.WriteList(map.Footprints(), writer.WriteFootprint);
            writer.WriteList(map.Regions, region => WriteRegion(writer, region));
        });

    public static byte[] PartsOf(RunMap map)
    {
        var footprintIndex = map.Footprints().Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        return Deflated(writer =>
        {
            writer.WriteList(map.Pollutants, writer.Write);
            writer.WriteList(map.Parts, part => WritePart(writer, part, footprintIndex[part.Footprint]));
        });
    }

    /// <exception cref="InvalidDataException">The bytes are not those of a map.</exception>
    public static RunMap Read(byte[] shapesBlob, byte[] partsBlob)
    {
        using var shapes = Inflated(shapesBlob);
        using var parts = Inflated(partsBlob);

        double[] numbers = shapes.ReadArray<double>();
        if (numbers is not [var west, var east, var columns, var south, var north, var rows, var radius, var block])
            throw UnknownLayout();

        var x = Axis.Regular(west, east, (int)columns);
        var y = Axis.Regular(south, north, (int)rows);
        var grid = new Grid(x, y, radius, ReadProjection(shapes));
        var footprints = shapes.ReadList(() => shapes.ReadFootprint() ?? throw UnknownLayout());
        var regions = shapes.ReadList(() => ReadRegion(shapes));

        string[] pollutants = parts.ReadList(parts.ReadString);
        return new RunMap(grid, (int)block, pollutants, parts.ReadList(() => ReadPart(parts, footprints)), regions);
    }

    private static void WriteProjection(BinaryWriter writer, GridProjection? projection) =>
        writer.WriteArray<double>(
            projection is { } p
                ? [(int)p.Kind, p.Parallel1, p.Parallel2, p.CentralMeridian, p.Origin.Lon, p.Origin.Lat]
                : []
        );

    private static GridProjection? ReadProjection(BinaryReader reader)
    {
        double[] numbers = reader.ReadArray<double>();
        if (numbers.Length == 0)
            return null;
        if (numbers is not [var kind, var parallel1, var parallel2, var centralMeridian, var lon, var lat])
            throw UnknownLayout();

        return new GridProjection(
            (GridProjectionKind)kind,
            parallel1,
            parallel2,
            centralMeridian,
            new LonLat(lon, lat)
        );
    }

    /// <summary>An outline is only drawn, so single precision is enough.</summary>
    private static void WriteRegion(BinaryWriter writer, MapRegion region)
    {
        void WriteRing(double[] ring) => writer.WriteArray<float>(Array.ConvertAll(ring, degrees => (float)degrees));

        writer.WriteList([region.Id, .. region.Aliases], writer.Write);
        writer.WriteList(region.Rings, WriteRing);
    }

    private static MapRegion ReadRegion(BinaryReader reader)
    {
        double[] ReadRing() => Array.ConvertAll(reader.ReadArray<float>(), degrees => (double)degrees);

        string[] names = reader.ReadList(reader.ReadString);
        return new MapRegion(Id: names[0], Aliases: names[1..], reader.ReadList(ReadRing));
    }

    /// <summary>The position of what is not a point source is NaN.</summary>
    private static void WritePart(BinaryWriter writer, MapPart part, int footprint)
    {
        writer.WriteList([part.Sector, part.Region, part.Proxy, part.Identity], writer.Write);
        writer.WriteArray<double>([part.Lon ?? double.NaN, part.Lat ?? double.NaN, part.Share, footprint, .. part.Kg]);
    }

    private static MapPart ReadPart(BinaryReader reader, Footprint[] footprints)
    {
        // The parts of release 0.1.0 have no identity.
        if (reader.ReadList(reader.ReadString) is not [var sector, var region, var proxy, .. var identity])
            throw UnknownLayout();
        if (reader.ReadArray<double>() is not [var lon, var lat, var share, var footprint, .. var kg])
            throw UnknownLayout();

        return new MapPart(sector, region, NullIfNaN(lon), NullIfNaN(lat), proxy, share, footprints[(int)footprint], kg)
        {
            Identity = identity.FirstOrDefault(""),
        };
    }

    private static double? NullIfNaN(double number) => double.IsNaN(number) ? null : number;

    private static byte[] Deflated(Action<BinaryWriter> write)
    {
        using var bytes = new MemoryStream();
        var deflating = new DeflateStream(bytes, CompressionLevel.Fastest, leaveOpen: true);
        using (var writer = new BinaryWriter(new BufferedStream(deflating, BufferBytes)))
        {
            writer.Write(Layout);
            write(writer);
        }
        return bytes.ToArray();
    }

    private static BinaryReader Inflated(byte[] bytes)
    {
        var inflating = new DeflateStream(new MemoryStream(bytes), CompressionMode.Decompress);
        var reader = new BinaryReader(new BufferedStream(inflating));
        return reader.ReadInt32() == Layout ? reader : throw UnknownLayout();
    }

    private static InvalidDataException UnknownLayout() => new("A map in the store has an unknown layout.");
}

using System.IO.Compression;
using Inventory.Lineage;
using Inventory.Quantities;
using Inventory.Space.Caching;
using Inventory.Space.Grids;
using Inventory.Space.Projections;

namespace Inventory.Store;

/// <summary>
/// A run's map as two deflated blobs of little-endian numbers. The shapes (grid, footprints, regions) seldom change from run to run,
/// and are stored once; the parts (who puts how much on which footprint) are small. Each starts with its layout's number.
/// </summary>
internal static class MapBytes
{
    private const int Layout = 1;

    public static (byte[] Shapes, byte[] Parts) Write(RunMap map)
    {
        var footprints = map.Parts.Select(p => p.Footprint).Distinct().Index().ToDictionary(f => f.Item, f => f.Index);
        byte[] shapes = Deflated(w =>
        {
            var (grid, p) = (map.Grid, map.Grid.Projection);
            w.WriteArray<double>([
                grid.X.Min,
                grid.X.Max,
                grid.Columns,
                grid.Y.Min,
                grid.Y.Max,
                grid.Rows,
                grid.Radius,
                map.Block,
            ]);
            w.WriteArray<double>(
                p is null ? [] : [(int)p.Kind, p.Parallel1, p.Parallel2, p.CentralMeridian, p.Origin.Lon, p.Origin.Lat]
            );
            w.WriteList(footprints.Keys, w.WriteFootprint);
            w.WriteList(map.Regions, region =>
            {
                w.WriteList([region.Id, .. region.Aliases], w.Write);
                w.WriteList(region.Rings, ring =>
                    w.WriteArray<float>(Array.ConvertAll(ring, degrees => (float)degrees))
                );
            });
        });
        return (
            shapes,
            Deflated(w =>
            {
                w.WriteList(map.Pollutants, w.Write);
                w.WriteList(map.Parts, part =>
                {
                    w.WriteList([part.Sector, part.Region, part.Proxy], w.Write);
                    w.WriteArray<double>([
                        part.Lon ?? double.NaN,
                        part.Lat ?? double.NaN,
                        part.Share,
                        footprints[part.Footprint],
                        .. part.Kg,
                    ]);
                });
            })
        );
    }

    public static RunMap Read(byte[] shapes, byte[] parts)
    {
        using BinaryReader s = Inflated(shapes),
            r = Inflated(parts);
        var (g, p) = (s.ReadArray<double>(), s.ReadArray<double>());
        var grid = new Grid(
            Axis.Regular(g[0], g[1], (int)g[2]),
            Axis.Regular(g[3], g[4], (int)g[5]),
            g[6],
            p.Length == 0 ? null : new Projection((ProjectionKind)p[0], p[1], p[2], p[3], new LonLat(p[4], p[5]))
        );
        var footprints = s.ReadList(s.ReadFootprint);
        var regions = s.ReadList(() =>
        {
            string[] names = s.ReadList(s.ReadString);
            return new MapRegion(
                names[0],
                names[1..],
                s.ReadList(() => Array.ConvertAll(s.ReadArray<float>(), degrees => (double)degrees))
            );
        });
        return new RunMap(
            grid,
            (int)g[7],
            r.ReadList(r.ReadString),
            r.ReadList(() =>
            {
                var (names, n) = (r.ReadList(r.ReadString), r.ReadArray<double>());
                return new MapPart(
                    names[0],
                    names[1],
                    double.IsNaN(n[0]) ? null : n[0],
                    double.IsNaN(n[1]) ? null : n[1],
                    names[2],
                    n[2],
                    footprints[(int)n[3]]!,
                    n[4..]
                );
            }),
            regions
        );
    }

    private static byte[] Deflated(Action<BinaryWriter> write)
    {
        using var bytes = new MemoryStream();
        using (
            var writer = new BinaryWriter(
                new BufferedStream(new DeflateStream(bytes, CompressionLevel.Fastest, leaveOpen: true), 1 << 16)
            )
        )
        {
            writer.Write(Layout);
            write(writer);
        }
        return bytes.ToArray();
    }

    private static BinaryReader Inflated(byte[] bytes)
    {
        var reader = new BinaryReader(
            new BufferedStream(new DeflateStream(new MemoryStream(bytes), CompressionMode.Decompress))
        );
        return reader.ReadInt32() == Layout
            ? reader
            : throw new InvalidDataException("A map in the store has an unknown layout.");
    }
}

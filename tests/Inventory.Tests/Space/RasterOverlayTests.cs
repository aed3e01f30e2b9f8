using Inventory.Space;
using Inventory.Space.Grids;
using Inventory.Space.Overlay;
using Inventory.Space.Projections;
using Inventory.Space.Rasters;
using Inventory.Space.Shapes;
using NetTopologySuite.Geometries;

namespace Inventory.Tests.Space;

public class RasterOverlayTests
{
    private static readonly ParallelOptions Two = new() { MaxDegreeOfParallelism = 2 };

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 16)];

    private static Footprint Overlay(Raster raster, bool density, Geometry shape, Grid grid) =>
        RasterOverlay.Of(raster, density, [Outline.Of(shape)], grid, default, Two)[0].Footprint!;

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_pixel_counts_by_its_area_in_both_the_region_and_the_cell_as_NetTopologySuite_finds_it(int seed)
    {
        var random = new Random(seed);
        var grid = Grid.LonLat(101, 51, 104, 53, 0.5, 0.5);
        double size = new[] { 0.25, 0.37, 1.3 }[seed % 3];
        int count = (int)(7 / size);
        using var raster = new MemoryRaster(
            Axis.Regular(99, 99 + (count * size), count),
            Axis.Regular(49, 49 + (count * size), count),
            (c, r) => (c * 7 + r * 3 + seed) % 5
        );
        var shape = Shapes.Random(random, 102.5, 52, 2, seed % 2 * 0.25);
        bool density = seed % 4 == 0;

        var expected = new Dictionary<(int, int), double>();
        double total = 0;
        for (int i = 0; i < count * count; i++)
        {
            var pixel = Shapes.Box(
                raster.Lon.Edges[i % count],
                raster.Lat.Edges[i / count],
                raster.Lon.Edges[(i % count) + 1],
                raster.Lat.Edges[(i / count) + 1]
            );
            double perArea = raster.Value(i % count, i / count) / (density ? 1 : Shapes.Area(pixel));
            var parts = Outline.Polygons(Shapes.Clip(pixel, shape)).ToList();
            total += perArea * parts.Sum(Shapes.Area);
            for (int cell = 0; cell < 24; cell++)
            {
                var box = Shapes.Box(
                    101 + (cell % 6 * 0.5),
                    51 + (cell / 6 * 0.5),
                    101.5 + (cell % 6 * 0.5),
                    51.5 + (cell / 6 * 0.5)
                );
                expected[(cell % 6, cell / 6)] =
                    expected.GetValueOrDefault((cell % 6, cell / 6))
                    + (perArea * parts.Sum(part => Shapes.Area(Shapes.Clip(part, box))));
            }
        }

        var footprint = Overlay(raster, density, shape, grid);
        Assert.All(expected, cell =>
            Assert.Equal(cell.Value / total, footprint.ShareOf(cell.Key.Item1, cell.Key.Item2), 1e-10)
        );
        Assert.Equal(1 - (expected.Values.Sum() / total), footprint.Outside, 1e-10);
        Near.Equal(total * (density ? 6371000.0 * 6371000 : 1), footprint.Amount, 1e-10);
    }

    [Theory]
    [InlineData(0, -10)]
    [InlineData(-180, 350)]
    [InlineData(0, 350)]
    public void Longitudes_from_0_and_from_minus_180_give_one_result(double rasterWest, double gridWest)
    {
        Footprint With(double west, double grid)
        {
            using var raster = new MemoryRaster(
                Axis.Regular(west, west + 360, 120),
                Axis.Regular(-90, 90, 60),
                (c, r) => ((west + (3 * c) + 360) % 360) + r
            );
            return Overlay(raster, false, Shapes.Box(-12, 3, 7, 11), Grid.LonLat(grid, 0, grid + 20, 10, 2, 2));
        }

        var (usual, other) = (With(-180, -10), With(rasterWest, gridWest));
        Assert.Equal(
            usual.Cells().Select(c => (c.Column, c.Row, Math.Round(c.Share, 12))),
            other.Cells().Select(c => (c.Column, c.Row, Math.Round(c.Share, 12)))
        );
        Near.Equal(usual.Outside, other.Outside);
    }

    [Theory]
    [InlineData("Lambert", 30, 60, 110, 40, 12_000, 0.013)]
    [InlineData("Lambert", -15, -40, 179.5, -27, 36_000, 1)]
    [InlineData("Mercator", 0, 0, 10, 0, 27_000, 0.1)]
    [InlineData("Polar", 60, 60, -98, 90, 108_000, 0.5)]
    [InlineData("Polar", -71, -71, 0, -90, 9_000, 2)]
    public void On_a_projection_an_even_raster_gives_what_area_gives(
        string kind,
        double first,
        double second,
        double lon,
        double lat,
        double cell,
        double pixel
    )
    {
        var grid = Grid.OfModel(
            new GridProjection(Enum.Parse<GridProjectionKind>(kind), first, second, lon, new(lon, lat)),
            -6.3 * cell,
            -5.2 * cell,
            cell,
            cell,
            12,
            10,
            new(),
            default
        );
        double reach = 7 * cell / 111_000;
        var shape =
            Math.Abs(lat) == 90
                ? Shapes.Box(-170, lat, 100, lat - (Math.Sign(lat) * reach))
                : Shapes.Random(new Random(3), lon, lat, reach);
        var bounds = shape.EnvelopeInternal;
        Axis Around(double min, double max) => Axis.Regular(min, max, (int)Math.Ceiling((max - min) / pixel));
        using var raster = new MemoryRaster(
            Around(bounds.MinX - 0.3, bounds.MaxX + 0.1),
            Around(Math.Max(-90, bounds.MinY - 0.2), Math.Min(90, bounds.MaxY + 0.4)),
            (_, _) => 1
        );

        var (byArea, byRaster) = (AreaFootprint.Of(Shapes.RegionOf(shape), grid), Overlay(raster, true, shape, grid));
        double largest = byArea.Weights.Max();
        Assert.All(byArea.Cells().Concat(byRaster.Cells()), c =>
            Assert.Equal(byArea.ShareOf(c.Column, c.Row), byRaster.ShareOf(c.Column, c.Row), 5e-4 * largest)
        );
        Assert.Equal(byArea.Outside, byRaster.Outside, 1e-4);
        Assert.Equal(1, byRaster.Cells().Sum(c => c.Share) + byRaster.Outside, 1e-12);
        Near.Equal(Shapes.Area(shape) * 6371000.0 * 6371000, byRaster.Amount, 1e-9);
    }

    private sealed class MemoryRaster(Axis lon, Axis lat, Func<int, int, double> value) : Raster(lon, lat)
    {
        public Func<int, int, double> Value => value;

        public override void Read(int firstRow, int rows, int firstColumn, int columns, Span<double> values)
        {
            for (int i = 0; i < rows * columns; i++)
                values[i] = value(firstColumn + (i % columns), firstRow + (i / columns));
        }

        public override void Dispose() { }
    }
}

using System.Text.Json;
using Inventory.Outputs.Grids;
using Inventory.Space.Grids;
using Inventory.Space.Projections;
using Inventory.Space.Shapes;
using Inventory.Tests;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using NetTopologySuite.IO.Converters;
using NetTopologySuite.Operation.OverlayNG;

namespace Inventory.Tests.Writing;

public sealed class CellShapeTests : IDisposable
{
    private static readonly JsonSerializerOptions GeoJson = new() { Converters = { new GeoJsonConverterFactory() } };

    private readonly Project _project = new();

    public void Dispose() => _project.Dispose();

    [Fact]
    public void Cells_east_of_180_get_western_longitudes_and_the_one_across_it_is_cut()
    {
        var cells = Read(Grid.LonLat(179.7, 0, 180.3, 1, 0.2, 1));
        Assert.Equal(new Envelope(179.7, 179.9, 0, 1), cells[0].EnvelopeInternal);
        Assert.Equal(
            [new Envelope(179.9, 180, 0, 1), new Envelope(-180, -179.9, 0, 1)],
            ((MultiPolygon)cells[1]).Geometries.Select(g => g.EnvelopeInternal)
        );
        Assert.Equal(new Envelope(-179.9, -179.7, 0, 1), cells[2].EnvelopeInternal);
    }

    [Theory]
    [InlineData(0, 90)]
    [InlineData(-45, 90)]
    [InlineData(0, 360)]
    [InlineData(-360, 120)]
    public void A_global_grid_from_any_meridian_covers_the_map_once(double west, double step)
    {
        var cells = Read(Grid.LonLat(west, -90, west + 360, 90, step, 90));
        Assert.Equal((360.0 * 180, 360.0 * 180), (cells.Sum(c => c.Area), OverlayNGRobust.Union(cells).Area));
    }

    /// <summary>The pole in a cell's middle, off its middle, on a corner, and on a side at its middle and elsewhere.</summary>
    [Theory]
    [InlineData(60, -98, 1.5, 1.5)]
    [InlineData(-71, 0, 1.2, 1.9)]
    [InlineData(60, 0, 2, 2)]
    [InlineData(-60, 45, 2, 2)]
    [InlineData(60, 180, 2, 1.5)]
    [InlineData(-60, 10, 1.3, 2)]
    public void Polar_cells_have_their_true_area_and_cover_the_cap_without_gaps_or_overlaps(
        double parallel,
        double meridian,
        double poleColumn,
        double poleRow
    )
    {
        const double Size = 108_000;
        double pole = 90 * Math.Sign(parallel);
        var grid = Fields.On(
            new(GridProjectionKind.Polar, parallel, parallel, meridian, new(meridian, pole)),
            -poleColumn * Size,
            -poleRow * Size,
            Size,
            4,
            4
        );
        var cells = Read(grid);
        AssertTrueAreas(grid, cells);
        var union = OverlayNGRobust.Union(cells);
        Near.Equal(cells.Sum(c => c.Area), union.Area, 1e-9);
        Assert.True(union.Covers(union.Factory.ToGeometry(new Envelope(-180, 180, pole, pole * 0.995))));
    }

    /// <summary>At 45°N, 108 km are 1.4° of longitude, so the south and north sides come in four pieces each.</summary>
    [Theory]
    [InlineData(12_000, 5)]
    [InlineData(108_000, 11)]
    public void Only_large_Lambert_cells_get_points_along_their_sides(double size, int points)
    {
        var grid = Fields.On(new(GridProjectionKind.Lambert, 30, 60, 180, new(180, 45)), -1.5 * size, 0, size, 3, 2);
        var cells = Read(grid);
        AssertTrueAreas(grid, cells);
        Assert.Equal([1, 2, 1, 1, 2, 1], cells.Select(c => c.NumGeometries));
        Assert.Equal(points, cells[0].NumPoints);
    }

    [Fact]
    public void A_Mercator_cell_that_ends_on_the_antimeridian_leaves_no_sliver()
    {
        var cells = Read(
            Fields.On(new(GridProjectionKind.Mercator, 10, 10, 170, new(180, -17)), -27_000, 0, 27_000, 2, 1)
        );
        Assert.Equal(
            (180, -180),
            (((Polygon)cells[0]).EnvelopeInternal.MaxX, ((Polygon)cells[1]).EnvelopeInternal.MinX)
        );
    }

    private static void AssertTrueAreas(Grid grid, List<Geometry> cells) =>
        Assert.All(cells.Index(), cell =>
            Near.Equal(
                grid.Area(cell.Index % grid.Columns, cell.Index / grid.Columns),
                Shapes.Area(cell.Item) * grid.Radius * grid.Radius,
                1e-3
            )
        );

    /// <summary>The cells of grid.geojson, once they are seen to be valid, anticlockwise, on the map and the same as those of grid.geoparquet.</summary>
    private List<Geometry> Read(Grid grid)
    {
        var field = Fields.Numbered(grid);
        var cells = JsonSerializer
            .Deserialize<FeatureCollection>(
                File.ReadAllText(field.Write(_project.Path("grid.geojson"), GridGeoJson.Write)),
                GeoJson
            )!
            .Select(f => f.Geometry)
            .ToList();
        var rows = Duck.Rows(
            $"SET enable_geoparquet_conversion = false; SELECT hex(geometry), bbox.xmin, bbox.xmax, bbox.ymin, bbox.ymax FROM read_parquet('{field.Write(_project.Path("grid.geoparquet"), GridParquet.WriteWithShapes)}')"
        );
        Assert.Equal((grid.Columns * grid.Rows, cells.Count), (cells.Count, rows.Count));
        foreach (var (cell, row) in cells.Zip(rows))
        {
            Assert.True(
                cell.IsValid
                    && Outline.Polygons(cell).All(p => p.Shell.IsCCW)
                    && new Envelope(-180, 180, -90, 90).Covers(cell.EnvelopeInternal),
                cell.ToString()
            );
            Assert.True(cell.EqualsExact(new WKBReader().Read(Convert.FromHexString((string)row[0]!)), 1e-12));
            Assert.Equal(
                cell.EnvelopeInternal,
                new Envelope((double)row[1]!, (double)row[2]!, (double)row[3]!, (double)row[4]!)
            );
        }
        return cells;
    }
}

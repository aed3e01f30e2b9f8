using BenchmarkDotNet.Attributes;
using Inventory.Diagnostics;
using Inventory.Space.Grids;
using Inventory.Space.Proxies;
using Inventory.Space.Regions;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace Inventory.Benchmarks;

/// <summary>Exact coverage of all provinces on one thread, against intersecting cells with NetTopologySuite.</summary>
public class CoverageBenchmarks
{
    private IReadOnlyList<Region> _regions = [];

    // BenchmarkDotNet calls Setup before any benchmark.
    private Grid _coarse = null!;
    private Grid _fine = null!;

    [GlobalSetup]
    public void Setup()
    {
        var china = Workload.Compile(Workload.China(0.1));
        _regions = china.Regions.All;
        _coarse = china.Field.Grid;
        _fine = Workload.Compile(Workload.China(0.01)).Field.Grid;
    }

    [Benchmark(Baseline = true, Description = "Inventory, 0.1°")]
    public int Coarse() => CountStrips(_coarse);

    [Benchmark(Description = "Inventory, 0.01°")]
    public int Fine() => CountStrips(_fine);

    [Benchmark(Description = "NetTopologySuite, 0.1°")]
    public double Intersections() => _regions.Sum(region => AreaByIntersection(region, _coarse));

    /// <summary>The peer at its best: a prepared geometry spares it the cells wholly inside or outside.</summary>
    private static double AreaByIntersection(Region region, Grid grid)
    {
        var prepared = PreparedGeometryFactory.Prepare(region.Geometry);
        var bounds = region.Outline.Bounds;
        double area = 0;
        for (int row = grid.Y.CellOf(bounds.MinY); row <= grid.Y.CellOf(bounds.MaxY); row++)
        {
            for (int column = grid.X.CellOf(bounds.MinX); column <= grid.X.CellOf(bounds.MaxX); column++)
            {
                var cell = CellAt(grid, column, row);
                if (!prepared.Intersects(cell))
                    continue;

                area += prepared.ContainsProperly(cell)
                    ? cell.Area
                    : OverlayNGRobust.Overlay(region.Geometry, cell, SpatialFunction.Intersection).Area;
            }
        }
        return area;
    }

    private static Geometry CellAt(Grid grid, int column, int row)
    {
        double[] x = grid.X.Edges;
        double[] y = grid.Y.Edges;
        return GeometryFactory.Default.ToGeometry(new Envelope(x[column], x[column + 1], y[row], y[row + 1]));
    }

    private int CountStrips(Grid grid)
    {
        var footprints = AreaProxy.Instance.Spread(_regions, grid, Timing.OneThread, new ProblemList());
        return footprints.Sum(footprint => footprint?.Strips.Length ?? 0);
    }
}

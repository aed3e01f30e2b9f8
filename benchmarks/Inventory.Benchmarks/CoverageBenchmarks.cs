using BenchmarkDotNet.Attributes;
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
    private Grid _coarse = null!,
        _fine = null!;

    [GlobalSetup]
    public void Setup()
    {
        var china = Workload.Compile(Workload.China(0.1));
        (_regions, _coarse, _fine) = (
            china.Regions.All,
            china.Field.Grid,
            Workload.Compile(Workload.China(0.01)).Field.Grid
        );
    }

    [Benchmark(Baseline = true, Description = "Inventory, 0.1°")]
    public int Coarse() => _regions.Sum(region => AreaProxy.Of(region, _coarse).Strips.Length);

    [Benchmark(Description = "Inventory, 0.01°")]
    public int Fine() => _regions.Sum(region => AreaProxy.Of(region, _fine).Strips.Length);

    /// <summary>The peer at its best: a prepared geometry spares it the cells that are wholly inside or outside.</summary>
    [Benchmark(Description = "NetTopologySuite, 0.1°")]
    public double Intersections()
    {
        double area = 0;
        foreach (var region in _regions)
        {
            var (prepared, bounds) = (PreparedGeometryFactory.Prepare(region.Geometry), region.Outline.Bounds);
            for (int row = _coarse.Y.CellOf(bounds.MinY); row <= _coarse.Y.CellOf(bounds.MaxY); row++)
            {
                for (int column = _coarse.X.CellOf(bounds.MinX); column <= _coarse.X.CellOf(bounds.MaxX); column++)
                {
                    var cell = GeometryFactory.Default.ToGeometry(
                        new Envelope(
                            _coarse.X.Edges[column],
                            _coarse.X.Edges[column + 1],
                            _coarse.Y.Edges[row],
                            _coarse.Y.Edges[row + 1]
                        )
                    );
                    if (prepared.Intersects(cell))
                        area += prepared.ContainsProperly(cell)
                            ? cell.Area
                            : OverlayNGRobust.Overlay(region.Geometry, cell, SpatialFunction.Intersection).Area;
                }
            }
        }
        return area;
    }
}

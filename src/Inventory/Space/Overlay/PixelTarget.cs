using Inventory.Space.Grids;
using Inventory.Space.Rasters;
using Inventory.Space.Shapes;

namespace Inventory.Space.Overlay;

/// <summary>Takes the pieces of a raster that lie in a shape to the cells of a grid.</summary>
internal abstract class PixelTarget(Lattice columns, Lattice rows)
{
    public Lattice Columns => columns;

    public Lattice Rows => rows;

    public static PixelTarget For(Raster raster, bool density, Grid grid) =>
        grid.Projection is { } projection
            ? ProjectedPixels.For(raster, density, grid, projection)
            : new AlignedPixels(raster, density, grid);

    /// <summary>Something that adds the weights of a run of pieces to the sums. It serves one shape, and its runs come from south to north.</summary>
    public abstract Action<CoveredStrip, ReadOnlySpan<double>> Into(CellSums sums, Outline shape);

    /// <summary>Sizes are such that a column's times a row's is m².</summary>
    protected static Lattice ColumnsOf(Raster raster, IEnumerable<double> cuts, bool density) =>
        new(raster.Lon, cuts, (west, east) => Sphere.SquareMetres(east - west), density);

    protected static Lattice RowsOf(Raster raster, IEnumerable<double> cuts, bool density) =>
        new(raster.Lat, cuts, Sphere.Band, density);
}

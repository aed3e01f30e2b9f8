using Inventory.Space.Grids;
using Inventory.Space.Rasters;
using Inventory.Space.Shapes;

namespace Inventory.Space.Overlay;

/// <summary>
/// Takes the pieces of a raster that lie in a shape to the cells of a grid. A piece is where a slice of the columns
/// meets a slice of the rows, and for a density their sizes multiply to m².
/// </summary>
/// <param name="raster">Its pixels' edges are edges of pieces.</param>
/// <param name="density">Whether the raster's values are per area.</param>
/// <param name="meridians">Where to cut the columns further.</param>
/// <param name="parallels">Where to cut the rows further.</param>
internal abstract class PixelTarget(
    Raster raster,
    bool density,
    IEnumerable<double> meridians,
    IEnumerable<double> parallels
)
{
    /// <summary>The degrees by which a raster's longitudes may differ from a grid's for the same place.</summary>
    protected static readonly double[] Turns = [-720, -360, 0, 360, 720];

    public SlicedAxis Columns { get; } =
        new(raster.Lon, meridians, (west, east) => Sphere.SquareMetres(east - west), density);

    public SlicedAxis Rows { get; } = new(raster.Lat, parallels, Sphere.Band, density);

    public static PixelTarget For(Raster raster, bool density, Grid grid) =>
        grid.Projection is { } projection
            ? new ProjectedPixels(raster, density, grid, projection, GridWindow.Of(grid, projection))
            : new AlignedPixels(raster, density, grid);

    /// <summary>
    /// Something that adds the weights of a strip of pieces to the sums.
    /// It serves one shape, whose strips come from south to north.
    /// </summary>
    public abstract Action<CoveredStrip, ReadOnlySpan<double>> Into(CellSums sums, Outline shape);
}

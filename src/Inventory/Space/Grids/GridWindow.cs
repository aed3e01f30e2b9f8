using Inventory.Quantities;
using Inventory.Space.Projections;

namespace Inventory.Space.Grids;

/// <summary>
/// A box of latitudes, and of degrees east of the central meridian, that holds a projected grid with room to spare.
/// Shapes are cut to it before they are projected, which keeps them from the far pole and from the projection's seam.
/// </summary>
internal readonly record struct GridWindow(double West, double East, double South, double North)
{
    private const int SamplesPerSide = 64;

    /// <summary>The room on each side, as a share of the grid's extent.</summary>
    private const double Spare = 0.05;

    public static GridWindow Of(Grid grid, GridProjection projection)
    {
        var rim = RimOf(grid);
        var easts = rim.ConvertAll(point => projection.EastAt(point.X, point.Y));
        var lats = rim.ConvertAll(point => projection.Inverse(point.X, point.Y).Lat);

        // The rim has the extremes, unless the pole lies within it.
        bool holdsPole = HasPoleOnMap(projection) && grid.CellOf(new LonLat(0, projection.Pole)) is not null;
        if (holdsPole)
            lats.Add(projection.Pole);

        double spareEast = Spare * (easts.Max() - easts.Min());
        double spareNorth = Spare * (lats.Max() - lats.Min());
        return new GridWindow(
            West: holdsPole ? -180 : Math.Max(-180, easts.Min() - spareEast),
            East: holdsPole ? 180 : Math.Min(180, easts.Max() + spareEast),
            South: Math.Max(LastLatitude(-90, projection), lats.Min() - spareNorth),
            North: Math.Min(LastLatitude(90, projection), lats.Max() + spareNorth)
        );
    }

    private static List<RimPoint> RimOf(Grid grid)
    {
        var rim = new List<RimPoint>();
        for (int i = 0; i <= SamplesPerSide; i++)
        {
            double along = (double)i / SamplesPerSide;
            double x = double.Lerp(grid.X.Min, grid.X.Max, along);
            double y = double.Lerp(grid.Y.Min, grid.Y.Max, along);
            rim.Add(new RimPoint(x, grid.Y.Min));
            rim.Add(new RimPoint(x, grid.Y.Max));
            rim.Add(new RimPoint(grid.X.Min, y));
            rim.Add(new RimPoint(grid.X.Max, y));
        }
        return rim;
    }

    private static bool HasPoleOnMap(GridProjection projection) => projection.Kind != GridProjectionKind.Mercator;

    /// <summary>The window stops just short of a pole that the projection puts at infinity.</summary>
    private static double LastLatitude(double pole, GridProjection projection) =>
        HasPoleOnMap(projection) && pole == projection.Pole ? pole : pole * 0.9999;

    /// <summary>On the grid's border, in its metres.</summary>
    private sealed record RimPoint(double X, double Y);
}

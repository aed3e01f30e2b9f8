using Inventory.Space.Projections;

namespace Inventory.Space.Grids;

/// <summary>
/// A box of latitudes, and of degrees east of the central meridian, that holds a projected grid with room to spare.
/// Shapes are cut to it before they are projected, which keeps them from the far pole and from the projection's seam.
/// </summary>
internal readonly record struct GridWindow(double West, double East, double South, double North)
{
    private const int SamplesPerSide = 64;

    public static GridWindow Of(Grid grid, Projection projection)
    {
        var (x, y) = (grid.X, grid.Y);
        var rim = Enumerable
            .Range(0, SamplesPerSide + 1)
            .Select(i => (double)i / SamplesPerSide)
            .Select(t => (X: double.Lerp(x.Min, x.Max, t), Y: double.Lerp(y.Min, y.Max, t)))
            .SelectMany(p => new (double X, double Y)[] { (p.X, y.Min), (p.X, y.Max), (x.Min, p.Y), (x.Max, p.Y) })
            .ToList();
        var easts = rim.ConvertAll(p => projection.EastAt(p.X, p.Y));
        var lats = rim.ConvertAll(p => projection.Inverse(p.X, p.Y).Lat);
        bool pole = projection.Kind != ProjectionKind.Mercator && grid.CellOf(new(0, projection.Pole)) is not null;
        if (pole)
            lats.Add(projection.Pole);

        double spareEast = 0.05 * (easts.Max() - easts.Min()),
            spareNorth = 0.05 * (lats.Max() - lats.Min());
        double Limit(double lat) =>
            projection.Kind != ProjectionKind.Mercator && lat == projection.Pole ? lat : lat * 0.9999;
        return new GridWindow(
            pole ? -180 : Math.Max(-180, easts.Min() - spareEast),
            pole ? 180 : Math.Min(180, easts.Max() + spareEast),
            Math.Max(Limit(-90), lats.Min() - spareNorth),
            Math.Min(Limit(90), lats.Max() + spareNorth)
        );
    }
}

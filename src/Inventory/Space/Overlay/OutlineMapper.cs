using Inventory.Space.Grids;
using Inventory.Space.Projections;
using Inventory.Space.Shapes;

namespace Inventory.Space.Overlay;

/// <summary>Cuts shapes to the surroundings of one grid, and brings them into its coordinates.</summary>
internal sealed class OutlineMapper(Grid grid)
{
    private readonly GridWindow _window = grid.Projection is { } projection
        ? GridWindow.Of(grid, projection)
        : new GridWindow(grid.X.Min - 1, grid.X.Max + 1, -90, 90);

    /// <summary>The shape is tried at each turn of 360° that brings it near the grid.</summary>
    public MappedOutline Map(Outline outline)
    {
        var rings = new List<double[]>();
        double area = 0;
        double centre = grid.Projection?.CentralMeridian ?? 0;
        for (double meridian = centre - 720; meridian <= centre + 720; meridian += 360)
        {
            var near = CutToWindow(outline, meridian);
            area += near.Sum(ring => Sphere.RingArea(ring));
            foreach (double[] ring in near)
                rings.Add(
                    grid.Projection is null ? Shifted(ring, meridian) : Projected(ring, meridian, grid.Projection)
                );
        }
        return new MappedOutline(rings, area);
    }

    private static double[] Shifted(double[] ring, double meridian)
    {
        double[] shifted = [.. ring];
        for (int i = 0; i < shifted.Length; i += 2)
            shifted[i] -= meridian;
        return shifted;
    }

    private List<double[]> CutToWindow(Outline outline, double meridian)
    {
        double west = meridian + _window.West;
        double east = meridian + _window.East;
        if (outline.Bounds.MaxX <= west || outline.Bounds.MinX >= east)
            return [];

        var betweenMeridians = Clip.Between(outline.Rings, Clip.X, west, east);
        return Clip.Between(betweenMeridians, Clip.Y, _window.South, _window.North);
    }

    private double[] Projected(double[] ring, double meridian, GridProjection projection)
    {
        // An edge that is straight in degrees is curved on the map.
        // Steps of so many degrees keep it within about a ten-thousandth of a cell.
        double step = Math.Clamp(Math.Sqrt(grid.X.Step) / 2500, 0.002, 0.1);

        var points = new List<double>(ring.Length);
        for (int i = 0; i + 3 < ring.Length; i += 2)
        {
            double eastward = ring[i + 2] - ring[i];
            double northward = ring[i + 3] - ring[i + 1];
            int steps = 1 + (int)(Math.Max(Math.Abs(eastward), Math.Abs(northward)) / step);
            for (int k = 0; k < steps; k++)
            {
                double along = (double)k / steps;
                double lon = ring[i] + (along * eastward);
                double lat = ring[i + 1] + (along * northward);
                var (x, y) = projection.Combine(
                    projection.AlongMeridian(lat),
                    projection.AlongParallel(lon - meridian)
                );
                points.AddRange(x, y);
            }
        }
        return [.. points, points[0], points[1]];
    }
}

using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Space.Projections;

namespace Inventory.Space.Grids;

/// <summary>What the numbers of a grid must meet. Each check that fails throws, and says what to do.</summary>
/// <param name="origin">Where the numbers were given.</param>
internal sealed class GridChecks(Origin origin)
{
    /// <summary>In degrees: how far a grid may reach beyond the globe.</summary>
    private const double Rounding = 1e-9;

    public void Bounds(double west, double south, double east, double north)
    {
        bool longitudesFit = west < east && west >= -360 && east <= 540 && east - west <= 360;
        bool latitudesFit = south < north && south >= -90 && north <= 90;
        if (longitudesFit && latitudesFit)
            return;

        throw new InputException(
            origin,
            "The bounds must be [west, south, east, north] in degrees, "
                + "with west below east, at most 360 apart, and south below north within ±90."
        );
    }

    public void Resolution(double dx, double dy)
    {
        if (!(dx > 0 && dy > 0))
            throw new InputException(origin, "The resolution must be above zero, in degrees.");
    }

    public void Size(double columns, double rows)
    {
        if (columns > Limits.CellsPerAxis || rows > Limits.CellsPerAxis || columns * rows > Limits.Cells)
        {
            throw new InputException(
                origin,
                $"The grid would have {columns:N0} × {rows:N0} cells, "
                    + $"and the limit is {Limits.Cells:N0}, with {Limits.CellsPerAxis:N0} along a side. "
                    + "Use a coarser resolution or smaller bounds."
            );
        }
    }

    /// <summary>The number of cells between two bounds, which must be whole but for a step's last digits.</summary>
    public int WholeCells(double min, double max, double step)
    {
        double cells = (max - min) / step;
        double whole = Math.Round(cells);
        if (whole < 1 || Math.Abs(cells - whole) > Math.Min(0.05, 1e-6 * whole))
        {
            double nextBound = min + (Math.Ceiling(cells) * step);
            throw new InputException(
                origin,
                $"From {Wording.Number(min)} to {Wording.Number(max)} "
                    + $"there are {Wording.Number(cells, 9)} cells of {Wording.Number(step, 9)}°, "
                    + "which is not a whole number. "
                    + $"Move the bound to {Wording.Number(nextBound, 9)}, or change the resolution."
            );
        }
        return (int)whole;
    }

    public void FitOnGlobe(Axis x, Axis y, GridProjection? projection)
    {
        bool overreaches = projection is null ? ExceedsGlobe(x, y) : CrossesSeam(x, y, projection);
        if (overreaches)
        {
            throw new InputException(
                origin,
                "The grid does not fit on the globe. Check its projection, origin and cell size."
            );
        }
    }

    /// <summary>A cone that is laid flat has a gap, which starts at its apex.</summary>
    public void ClearOfApex(Axis x, Axis y, GridProjection? projection)
    {
        if (projection is not { Kind: GridProjectionKind.Lambert })
            return;

        var apex = projection.Forward(new LonLat(projection.CentralMeridian, projection.Pole));
        if (apex.X > x.Min && apex.X < x.Max && apex.Y > y.Min && apex.Y < y.Max)
        {
            throw new InputException(
                origin,
                "This Lambert grid holds the pole, beyond which its map has a gap. "
                    + "Make it smaller, or use a polar stereographic grid."
            );
        }
    }

    private static bool ExceedsGlobe(Axis lon, Axis lat) =>
        lon.Max - lon.Min > 360 + Rounding || lat.Min < -90 - Rounding || lat.Max > 90 + Rounding;

    /// <summary>Whether a corner is more than half a turn from the central meridian.</summary>
    private static bool CrossesSeam(Axis x, Axis y, GridProjection projection)
    {
        bool IsOnMap(double east, double north) => Math.Abs(projection.EastAt(east, north)) <= 180 + Rounding;

        return !(IsOnMap(x.Min, y.Min) && IsOnMap(x.Min, y.Max) && IsOnMap(x.Max, y.Min) && IsOnMap(x.Max, y.Max));
    }
}

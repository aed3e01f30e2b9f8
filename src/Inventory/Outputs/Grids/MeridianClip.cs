using Inventory.Quantities;

namespace Inventory.Outputs.Grids;

/// <summary>Cuts the outline of a cell at a meridian (Sutherland and Hodgman).</summary>
/// <remarks>
/// <c>Space.Overlay.Clip</c> serves areas: it rounds nothing, and interpolates in the direction that a ring runs.
/// Here two neighbours, which run along their common side in opposite directions, must print the same point on it.
/// So this interpolates from the west, and rounds as the corners are rounded.
/// </remarks>
internal static class MeridianClip
{
    public const int East = 1;
    public const int West = -1;

    /// <param name="ring">Open, with continuous longitudes.</param>
    /// <param name="side">The one to keep: <see cref="East"/> or <see cref="West"/>.</param>
    /// <param name="meridian">In degrees.</param>
    /// <param name="shift">Whole turns, in degrees, that are added to the longitudes kept.</param>
    /// <param name="kept">Is cleared, and takes the result.</param>
    public static void Keep(List<LonLat> ring, int side, double meridian, double shift, List<LonLat> kept)
    {
        kept.Clear();
        var last = ring[^1];
        foreach (var next in ring)
        {
            bool crosses = (last.Lon - meridian) * (next.Lon - meridian) < 0;
            if (crosses)
                kept.Add(CellPerimeter.Rounded(meridian + shift, LatitudeAt(meridian, last, next)));

            if (side * (next.Lon - meridian) >= 0)
                kept.Add(CellPerimeter.Rounded(next.Lon + shift, next.Lat));
            last = next;
        }
    }

    private static double LatitudeAt(double meridian, LonLat from, LonLat to)
    {
        var (west, east) = from.Lon < to.Lon ? (from, to) : (to, from);
        return double.Lerp(west.Lat, east.Lat, (meridian - west.Lon) / (east.Lon - west.Lon));
    }
}

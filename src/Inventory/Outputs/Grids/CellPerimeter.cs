using Inventory.Quantities;
using Inventory.Space.Grids;

namespace Inventory.Outputs.Grids;

/// <summary>Follows the sides of a projected cell, which are curves in longitude and latitude.</summary>
internal sealed class CellPerimeter(Grid grid)
{
    /// <summary>
    /// A side that spans more longitude than this is halved.
    /// A straight piece then strays by about 0.2% of its length at most.
    /// </summary>
    private const double LongestDegrees = 0.5;

    private const int MostHalvings = 32;

    /// <summary>About a centimetre.</summary>
    private const int Decimals = 7;

    public static bool IsPole(LonLat place) => Math.Abs(place.Lat) == 90;

    /// <summary>Puts a place that all but touches ±180° or a pole on it. Adding zero turns -0 into 0.</summary>
    public static LonLat Rounded(double lon, double lat) =>
        new(Math.Round(lon, Decimals) + 0.0, Math.Round(lat, Decimals) + 0.0);

    /// <summary>Fills a ring anticlockwise from the south-west corner, and leaves it open.</summary>
    public void Walk(int column, int row, List<LonLat> ring)
    {
        double west = grid.X.Edges[column];
        double east = grid.X.Edges[column + 1];
        double south = grid.Y.Edges[row];
        double north = grid.Y.Edges[row + 1];
        ReadOnlySpan<Vertex> corners = [At(west, south), At(east, south), At(east, north), At(west, north)];

        ring.Clear();
        for (int i = 0; i < corners.Length; i++)
            AddSide(ring, corners[i], corners[(i + 1) % corners.Length], MostHalvings);
    }

    /// <summary>A side that ends at a pole is a meridian, however many degrees lie between its ends.</summary>
    private static bool IsNearlyStraight(LonLat from, LonLat to)
    {
        double span = Math.Abs(to.Lon - from.Lon);
        return Math.Min(span, 360 - span) <= LongestDegrees || IsPole(from) || IsPole(to);
    }

    /// <summary>Adds all but its last point. They depend on the side alone, so that neighbours share them.</summary>
    private void AddSide(List<LonLat> ring, Vertex from, Vertex to, int halvingsLeft)
    {
        if (halvingsLeft == 0 || IsNearlyStraight(from.Place, to.Place))
        {
            ring.Add(from.Place);
            return;
        }

        var middle = At((from.X + to.X) / 2, (from.Y + to.Y) / 2);
        AddSide(ring, from, middle, halvingsLeft - 1);
        AddSide(ring, middle, to, halvingsLeft - 1);
    }

    private Vertex At(double x, double y)
    {
        var place = grid.PlaceAt(x, y);
        return new Vertex(x, y, Rounded(place.Lon, place.Lat));
    }

    /// <summary>A point of the projection's plane, and where it lies on the globe.</summary>
    private readonly record struct Vertex(double X, double Y, LonLat Place);
}

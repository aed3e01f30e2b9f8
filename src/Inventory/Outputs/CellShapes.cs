using System.Runtime.InteropServices;
using Inventory.Quantities;
using Inventory.Space.Grids;

namespace Inventory.Outputs;

/// <summary>
/// The outline of one cell at a time, as GeoJSON and GeoParquet want it: anticlockwise, with longitudes within ±180°,
/// and in two parts if it crosses the antimeridian. The buffers are reused from cell to cell.
/// </summary>
internal sealed class CellShapes(Grid grid)
{
    /// <summary>A side that spans more longitude than this is halved. A straight piece then strays by about 0.2% of its length at most.</summary>
    private const double LongestDegrees = 0.5;

    private const int MostHalvings = 32;

    /// <summary>Projected corners are rounded to a centimetre, which also puts those that all but touch ±180° or a pole on it.</summary>
    private const int Decimals = 7;

    private readonly List<LonLat>[] _parts =
    [
        [],
        [],
    ];
    private readonly List<LonLat> _ring = [],
        _spare = [];

    /// <summary>1, or 2 for a cell that is cut.</summary>
    public int Parts { get; private set; }

    /// <summary>A closed ring.</summary>
    public ReadOnlySpan<LonLat> this[int part] => CollectionsMarshal.AsSpan(_parts[part]);

    /// <summary>The sides of a column of a longitude-latitude grid. West is above east if it crosses the antimeridian.</summary>
    public static (double West, double East) Sides(Axis x, int column)
    {
        if (x.Width(column) >= 360)
            return (-180, 180);
        var (west, east) = (x.Edges[column], x.Edges[column + 1]);
        return (Less(west, Math.Floor((west + 180) / 360)), Less(east, Math.Ceiling((east - 180) / 360)));

        static double Less(double lon, double turns) => turns == 0 ? lon : Axis.Tidy(lon - (360 * turns));
    }

    public void Trace(int column, int row)
    {
        Parts = 0;
        var (south, north) = (grid.Y.Edges[row], grid.Y.Edges[row + 1]);
        if (grid.Projection is null)
        {
            var (west, east) = Sides(grid.X, column);
            AddBox(west, south, west < east ? east : 180, north);
            if (west > east)
                AddBox(-180, south, east, north);
            return;
        }

        Walk(grid.X.Edges[column], south, grid.X.Edges[column + 1], north);
        int atPole = _ring.FindIndex(IsPole);
        if (atPole >= 0)
            OpenAtPole(atPole);
        else if (Unwrap() is var turn and not 0)
            CapPole(turn);
        else
            Cut();
    }

    private static bool IsPole(LonLat place) => Math.Abs(place.Lat) == 90;

    private static LonLat Rounded(double lon, double lat) =>
        new(Math.Round(lon, Decimals) + 0.0, Math.Round(lat, Decimals) + 0.0);

    /// <summary>Keeps what lies east (side 1) or west (side -1) of a meridian, moved by whole turns (Sutherland and Hodgman's method).</summary>
    private static void Clip(List<LonLat> ring, List<LonLat> kept, double meridian, int side, double shift)
    {
        kept.Clear();
        var last = ring[^1];
        foreach (var next in ring)
        {
            if ((last.Lon - meridian) * (next.Lon - meridian) < 0)
            {
                var (west, east) = last.Lon < next.Lon ? (last, next) : (next, last);
                kept.Add(
                    Rounded(
                        meridian + shift,
                        double.Lerp(west.Lat, east.Lat, (meridian - west.Lon) / (east.Lon - west.Lon))
                    )
                );
            }
            if (side * (next.Lon - meridian) >= 0)
                kept.Add(Rounded(next.Lon + shift, next.Lat));
            last = next;
        }
    }

    private void AddBox(double west, double south, double east, double north)
    {
        var part = _parts[Parts++];
        part.Clear();
        part.AddRange([new(west, south), new(east, south), new(east, north), new(west, north), new(west, south)]);
    }

    private void Walk(double west, double south, double east, double north)
    {
        ReadOnlySpan<Vertex> corners = [At(west, south), At(east, south), At(east, north), At(west, north)];
        _ring.Clear();
        for (int i = 0; i < 4; i++)
            AddSide(corners[i], corners[(i + 1) % 4], MostHalvings);
    }

    private Vertex At(double x, double y) =>
        grid.PlaceAt(x, y) is var (lon, lat) ? new(x, y, Rounded(lon, lat)) : default;

    /// <summary>The points depend on the side alone, so that neighbours share them. A side that ends at a pole is a meridian, and straight.</summary>
    private void AddSide(Vertex from, Vertex to, int halvings)
    {
        double span = Math.Abs(to.Place.Lon - from.Place.Lon);
        if (halvings == 0 || Math.Min(span, 360 - span) <= LongestDegrees || IsPole(from.Place) || IsPole(to.Place))
        {
            _ring.Add(from.Place);
            return;
        }
        var middle = At((from.X + to.X) / 2, (from.Y + to.Y) / 2);
        AddSide(from, middle, halvings - 1);
        AddSide(middle, to, halvings - 1);
    }

    /// <summary>Makes the longitudes continuous, and gives the degrees turned on the way round: ±360 about a pole, otherwise 0.</summary>
    private double Unwrap()
    {
        var ring = CollectionsMarshal.AsSpan(_ring);
        for (int i = 1; i < ring.Length; i++)
            ring[i] = new(ring[i].Lon + (360 * Math.Round((ring[i - 1].Lon - ring[i].Lon) / 360)), ring[i].Lat);
        return 360 * Math.Round((ring[^1].Lon - ring[0].Lon) / 360);
    }

    /// <summary>A pole on the outline becomes an edge along ±90°, between the meridians that lead to it.</summary>
    private void OpenAtPole(int at)
    {
        double pole = _ring[at].Lat;
        for (int i = 0; i < at; i++)
            _ring.Add(_ring[i]);
        _ring.RemoveRange(0, at + 1);
        Unwrap();
        _ring.AddRange([new(_ring[^1].Lon, pole), new(_ring[0].Lon, pole)]);
        Cut();
    }

    /// <summary>The cell that holds a pole is one polygon from -180° to 180°: the outline is laid out three times over, and the middle is kept.</summary>
    private void CapPole(double turn)
    {
        int count = _ring.Count;
        for (int i = 0; i < 2 * count; i++)
            _ring.Add(new(_ring[i].Lon + turn, _ring[i].Lat));
        double pole = grid.Projection!.Pole,
            middle = 360 * Math.Round((_ring[0].Lon + _ring[^1].Lon) / 720);
        _ring.AddRange([new(_ring[^1].Lon, pole), new(_ring[0].Lon, pole)]);
        Keep(middle);
    }

    private void Cut()
    {
        var (west, east) = (double.MaxValue, double.MinValue);
        foreach (var place in _ring)
            (west, east) = (Math.Min(west, place.Lon), Math.Max(east, place.Lon));
        double middle = 360 * Math.Floor((west + 180) / 360);
        Keep(middle);
        if (east > middle + 180)
            Keep(middle + 360);
    }

    /// <summary>Adds the part of the ring within 180° of a multiple of 360°.</summary>
    private void Keep(double middle)
    {
        var part = _parts[Parts++];
        Clip(_ring, _spare, middle - 180, 1, 0);
        Clip(_spare, part, middle + 180, -1, -middle);
        part.Add(part[0]);
    }

    private readonly record struct Vertex(double X, double Y, LonLat Place);
}

using System.Runtime.InteropServices;
using Inventory.Quantities;
using Inventory.Space.Grids;
using Inventory.Space.Projections;

namespace Inventory.Outputs.Grids;

/// <summary>
/// The outline of one cell at a time, as GeoJSON and GeoParquet want it: anticlockwise, with longitudes within ±180°,
/// and in two parts if it crosses the antimeridian. The buffers are reused from cell to cell.
/// </summary>
internal sealed class CellShapes(Grid grid)
{
    private readonly CellPerimeter _perimeter = new(grid);
    private readonly List<LonLat>[] _parts = [new(), new()];

    /// <summary>The open outline of a projected cell, before it is cut.</summary>
    private readonly List<LonLat> _ring = [];

    private readonly List<LonLat> _halfClipped = [];

    /// <summary>1, or 2 for a cell that is cut.</summary>
    public int Parts { get; private set; }

    /// <summary>A closed ring.</summary>
    public ReadOnlySpan<LonLat> this[int part] => CollectionsMarshal.AsSpan(_parts[part]);

    public void Trace(int column, int row)
    {
        Parts = 0;
        if (grid.Projection is { } projection)
            TraceProjected(column, row, projection);
        else
            TraceBox(column, row);
    }

    /// <summary>The multiple of 360° that is nearest to an angle.</summary>
    private static double WholeTurns(double degrees) => 360 * Math.Round(degrees / 360);

    private void TraceBox(int column, int row)
    {
        var sides = ColumnSides.Of(grid.X, column);
        double south = grid.Y.Edges[row];
        double north = grid.Y.Edges[row + 1];

        AddBox(sides.West, south, sides.IsOneBox ? sides.East : 180, north);
        if (sides.CrossesAntimeridian)
            AddBox(-180, south, sides.East, north);
    }

    private void AddBox(double west, double south, double east, double north)
    {
        var part = _parts[Parts++];
        part.Clear();
        part.AddRange([new(west, south), new(east, south), new(east, north), new(west, north), new(west, south)]);
    }

    private void TraceProjected(int column, int row, GridProjection projection)
    {
        _perimeter.Walk(column, row, _ring);

        int poleIndex = _ring.FindIndex(CellPerimeter.IsPole);
        if (poleIndex >= 0)
        {
            OpenAtPole(poleIndex);
            CutAtAntimeridian();
            return;
        }

        // On the way round, the longitude gains ±360° if the cell holds a pole, and otherwise nothing.
        UnwrapLongitudes();
        double turn = WholeTurns(_ring[^1].Lon - _ring[0].Lon);
        if (turn == 0)
            CutAtAntimeridian();
        else
            CapPole(turn, projection.Pole);
    }

    /// <summary>Moves each longitude by whole turns to within 180° of the one before.</summary>
    private void UnwrapLongitudes()
    {
        var ring = CollectionsMarshal.AsSpan(_ring);
        for (int i = 1; i < ring.Length; i++)
            ring[i] = new LonLat(ring[i].Lon + WholeTurns(ring[i - 1].Lon - ring[i].Lon), ring[i].Lat);
    }

    /// <summary>A pole on the outline becomes an edge along ±90°, between the meridians that lead to it.</summary>
    private void OpenAtPole(int poleIndex)
    {
        double poleLat = _ring[poleIndex].Lat;

        // The ring now starts after the pole and ends before it.
        for (int i = 0; i < poleIndex; i++)
            _ring.Add(_ring[i]);
        _ring.RemoveRange(0, poleIndex + 1);

        UnwrapLongitudes();
        CloseAlong(poleLat);
    }

    /// <summary>
    /// The cell that holds a pole is one polygon from -180° to 180°:
    /// the outline is laid out three times over, and the middle is kept.
    /// </summary>
    private void CapPole(double turn, double poleLat)
    {
        int count = _ring.Count;
        for (int i = 0; i < 2 * count; i++)
            _ring.Add(new LonLat(_ring[i].Lon + turn, _ring[i].Lat));

        double middle = WholeTurns((_ring[0].Lon + _ring[^1].Lon) / 2);
        CloseAlong(poleLat);
        AddPartAround(middle);
    }

    private void CloseAlong(double poleLat) =>
        _ring.AddRange([new(_ring[^1].Lon, poleLat), new(_ring[0].Lon, poleLat)]);

    private void CutAtAntimeridian()
    {
        double west = double.MaxValue;
        double east = double.MinValue;
        foreach (var place in _ring)
        {
            west = Math.Min(west, place.Lon);
            east = Math.Max(east, place.Lon);
        }

        double middle = 360 * Math.Floor((west + 180) / 360);
        AddPartAround(middle);
        if (east > middle + 180)
            AddPartAround(middle + 360);
    }

    /// <summary>Adds what lies within 180° of a multiple of 360°, moved to within ±180°.</summary>
    private void AddPartAround(double middle)
    {
        var part = _parts[Parts++];
        MeridianClip.Keep(_ring, MeridianClip.East, middle - 180, shift: 0, _halfClipped);
        MeridianClip.Keep(_halfClipped, MeridianClip.West, middle + 180, shift: -middle, part);
        part.Add(part[0]);
    }
}

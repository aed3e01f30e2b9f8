using Inventory.Formats.NetCdf;
using Inventory.Quantities;
using Inventory.Space.Grids;

namespace Inventory.Outputs.Grids;

/// <summary>The longitudes and latitudes of the centres and corners of projected cells.</summary>
internal sealed class CfPlaces
{
    public const int Corners = 4;

    private readonly NetCdfWriter _file;
    private readonly Grid _grid;
    private readonly CfCoordinate _lat;
    private readonly CfCoordinate _lon;

    /// <summary>Room for one coordinate of a row's corners.</summary>
    private readonly double[] _degrees;

    public CfPlaces(NetCdfWriter file, Grid grid, NetCdfOutputDimension[] dimensions)
    {
        _file = file;
        _grid = grid;

        var corners = file.Dimension("corners", Corners);
        _lat = CfCoordinate.Define(file, "lat", CfMeaning.Latitude, dimensions, corners);
        _lon = CfCoordinate.Define(file, "lon", CfMeaning.Longitude, dimensions, corners);
        _degrees = new double[Corners * grid.Columns];
    }

    public void Write()
    {
        var centres = new LonLat[_grid.Columns];
        var corners = new LonLat[Corners * _grid.Columns];
        var south = AlongEdge(0);
        for (int row = 0; row < _grid.Rows; row++)
        {
            var north = AlongEdge(row + 1);
            for (int column = 0; column < centres.Length; column++)
            {
                centres[column] = _grid.Centre(column, row);

                // Anticlockwise, as CF requires.
                int first = Corners * column;
                corners[first] = south[column];
                corners[first + 1] = south[column + 1];
                corners[first + 2] = north[column + 1];
                corners[first + 3] = north[column];
            }

            WriteRow(_lon.Centres, _lat.Centres, row, centres);
            WriteRow(_lon.Bounds, _lat.Bounds, row, corners);
            south = north;
        }
    }

    /// <summary>The corners on the southern edge of a row, from west to east.</summary>
    private LonLat[] AlongEdge(int row) => Array.ConvertAll(_grid.X.Edges, x => _grid.PlaceAt(x, _grid.Y.Edges[row]));

    private void WriteRow(NetCdfOutputVariable<double> lon, NetCdfOutputVariable<double> lat, int row, LonLat[] places)
    {
        var degrees = _degrees.AsSpan(0, places.Length);
        long offset = (long)row * places.Length;

        for (int i = 0; i < places.Length; i++)
            degrees[i] = places[i].Lat;
        _file.Write(lat, degrees, offset: offset);

        for (int i = 0; i < places.Length; i++)
            degrees[i] = places[i].Lon;
        _file.Write(lon, degrees, offset: offset);
    }
}

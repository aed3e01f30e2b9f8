using Inventory.Formats.NetCdf;
using Inventory.Space.Grids;

namespace Inventory.Outputs.Grids;

/// <summary>The variables that tell a reader of CF where the cells are: axes, bounds, grid mapping and areas.</summary>
internal sealed class CfCoordinates
{
    private readonly NetCdfWriter _file;
    private readonly Grid _grid;
    private readonly CfCoordinate _y;
    private readonly CfCoordinate _x;
    private readonly CfPlaces? _places;
    private readonly NetCdfOutputVariable<double> _area;

    /// <summary>Defines the variables. Their values follow once the whole file is defined.</summary>
    /// <param name="file">Still open for definitions.</param>
    /// <param name="grid">Of longitude and latitude, or projected.</param>
    /// <param name="ends">The dimension of an interval's two ends.</param>
    public CfCoordinates(NetCdfWriter file, Grid grid, NetCdfOutputDimension ends)
    {
        _file = file;
        _grid = grid;
        Y = file.Dimension(IsProjected ? "y" : "lat", grid.Rows);
        X = file.Dimension(IsProjected ? "x" : "lon", grid.Columns);
        _y = DefineAxis("Y", Y, IsProjected ? CfMeaning.ProjectedY : CfMeaning.Latitude, ends);
        _x = DefineAxis("X", X, IsProjected ? CfMeaning.ProjectedX : CfMeaning.Longitude, ends);
        _places = IsProjected ? new CfPlaces(file, grid, [Y, X]) : null;
        CfGridMapping.Define(file, grid);
        _area = Locate(file.Variable<double>("cell_area", Y, X).With("standard_name", "cell_area").With("units", "m2"));
    }

    /// <summary>Every name that this may use.</summary>
    public static string[] Names { get; } =
    ["x", "y", "lon", "lat", "x_bnds", "y_bnds", "lon_bnds", "lat_bnds", "corners", CfGridMapping.Name, "cell_area"];

    public NetCdfOutputDimension X { get; }

    public NetCdfOutputDimension Y { get; }

    private bool IsProjected => _grid.Projection is not null;

    /// <summary>What each cell takes in the largest variable: its corners on a projection, else one value.</summary>
    public static int BytesPerCell(Grid grid) => sizeof(double) * (grid.Projection is null ? 1 : CfPlaces.Corners);

    /// <summary>Ties a variable on (Y, X) to the coordinates.</summary>
    public NetCdfOutputVariable<double> Locate(NetCdfOutputVariable<double> variable)
    {
        if (IsProjected)
            variable.With("coordinates", "lat lon");
        return variable.With("grid_mapping", CfGridMapping.Name);
    }

    public void Write()
    {
        WriteAxis(_y, _grid.Y);
        WriteAxis(_x, _grid.X);
        _places?.Write();
        WriteAreas();
    }

    private CfCoordinate DefineAxis(
        string letter,
        NetCdfOutputDimension dimension,
        CfMeaning meaning,
        NetCdfOutputDimension ends
    )
    {
        var coordinate = CfCoordinate.Define(_file, dimension.Name, meaning, [dimension], ends);
        coordinate.Centres.With("axis", letter);
        return coordinate;
    }

    private void WriteAxis(CfCoordinate coordinate, Axis axis)
    {
        double[] centres = new double[axis.Count];
        double[] bounds = new double[2 * axis.Count];
        for (int i = 0; i < axis.Count; i++)
        {
            centres[i] = axis.Centre(i);
            bounds[2 * i] = axis.Edges[i];
            bounds[(2 * i) + 1] = axis.Edges[i + 1];
        }
        _file.Write(coordinate.Centres, centres);
        _file.Write(coordinate.Bounds, bounds);
    }

    private void WriteAreas()
    {
        double[] areas = new double[_grid.Columns];
        for (int row = 0; row < _grid.Rows; row++)
        {
            if (IsProjected)
            {
                for (int column = 0; column < areas.Length; column++)
                    areas[column] = _grid.Area(column, row);
            }
            else
            {
                Array.Fill(areas, _grid.Area(0, row));
            }
            _file.Write(_area, areas, offset: (long)row * areas.Length);
        }
    }
}

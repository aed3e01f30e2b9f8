using System.Globalization;
using Inventory.Formats.NetCdf;
using Inventory.Time;

namespace Inventory.Export.Hemco;

/// <summary>
/// The frame of a COARDS file on ascending longitudes and latitudes.
/// Add the fields, end the definitions, and then write the records.
/// </summary>
internal sealed class CoardsFile
{
    private readonly NetCdfWriter _writer;
    private readonly ModelContent _content;
    private readonly IReadOnlyList<Period> _records;
    private readonly NetCdfOutputVariable<double> _time;
    private readonly List<NetCdfOutputDimension> _fieldDimensions = [];
    private readonly List<Coordinate> _coordinates = [];

    public CoardsFile(NetCdfWriter writer, ModelContent content, IReadOnlyList<Period> records, int levels)
    {
        _writer = writer;
        _content = content;
        _records = records;
        _time = DefineTime();

        if (levels > 1)
        {
            var numbers = Enumerable.Range(1, levels).Select(level => (double)level);
            DefineAxis("Z", "lev", "GEOS-Chem levels", "level", numbers).With("positive", "up");
        }

        var grid = content.Grid;
        DefineAxis("Y", "lat", "Latitude", "degrees_north", Enumerable.Range(0, grid.Rows).Select(grid.Y.Centre));
        DefineAxis("X", "lon", "Longitude", "degrees_east", Enumerable.Range(0, grid.Columns).Select(grid.X.Centre));
        DefineCoordinate("lat_edge", "Latitude of cell edges", "degrees_north", [.. grid.Y.Edges]);
        DefineCoordinate("lon_edge", "Longitude of cell edges", "degrees_east", [.. grid.X.Edges]);
    }

    public NetCdfOutputVariable<float> Field(string name, string title, string unit) =>
        _writer.Variable<float>(name, [.. _fieldDimensions]).With("long_name", title).With("units", unit);

    /// <summary>Adds the global attributes, and writes the coordinates.</summary>
    public void EndDefinitions()
    {
        _writer
            .With("Conventions", "COARDS")
            .With("title", $"Emissions of {_content.Name}")
            .With("history", "Written by Inventory")
            .With(ModelContent.FingerprintAttribute, _content.Fingerprint);

        foreach (var coordinate in _coordinates)
            _writer.Write<double>(coordinate.Variable, coordinate.Values);
    }

    public void WriteTime(int record)
    {
        double hours = (_records[record].Start - _records[0].Start).TotalHours;
        _writer.Write(_time, [hours], record);
    }

    private NetCdfOutputVariable<double> DefineTime()
    {
        var dimension = _writer.Unlimited("time", _records.Count);
        _fieldDimensions.Add(dimension);

        string start = _records[0].Start.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);
        return _writer
            .Variable<double>("time", dimension)
            .With("long_name", "Time")
            .With("units", $"hours since {start}")
            .With("calendar", "standard")
            .With("axis", "T");
    }

    /// <summary>A coordinate that is a dimension of the fields.</summary>
    private NetCdfOutputVariable<double> DefineAxis(
        string axis,
        string name,
        string title,
        string unit,
        IEnumerable<double> values
    )
    {
        var variable = DefineCoordinate(name, title, unit, [.. values]);
        _fieldDimensions.Add(variable.Dimensions[0]);
        return variable.With("axis", axis);
    }

    private NetCdfOutputVariable<double> DefineCoordinate(string name, string title, string unit, double[] values)
    {
        var dimension = _writer.Dimension(name, values.Length);
        var variable = _writer.Variable<double>(name, dimension).With("long_name", title).With("units", unit);
        _coordinates.Add(new Coordinate(variable, values));
        return variable;
    }

    private sealed record Coordinate(NetCdfOutputVariable<double> Variable, double[] Values);
}

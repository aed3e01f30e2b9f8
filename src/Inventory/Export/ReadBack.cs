using Inventory.Diagnostics;
using Inventory.Formats.NetCdf;
using Inventory.Gridding;
using Inventory.Space.Grids;

namespace Inventory.Export;

/// <summary>
/// Reads a model's file as the model would, by name and shape,
/// and holds each record of each species against the inventory.
/// </summary>
internal sealed class ReadBack
{
    /// <summary>The files hold single precision, which is good to 6e-8 in each cell.</summary>
    private const double Tolerance = 1e-6;

    /// <summary>Below this a single-precision number loses digits.</summary>
    private const double Smallest = 1.2e-38;

    private const int CellsAtOnce = 1 << 14;

    private readonly ModelFormat _format;
    private readonly ReleaseField _field;
    private readonly Grid _grid;
    private readonly int _rowsAtOnce;
    private readonly double[] _cellAreas;
    private readonly double _gridArea;

    public ReadBack(ModelFormat format)
    {
        _format = format;
        _field = format.Content.Field;
        _grid = format.Content.Grid;
        _rowsAtOnce = Math.Max(1, CellsAtOnce / _grid.Columns);

        _cellAreas = new double[_grid.Columns * _grid.Rows];
        for (int row = 0; row < _grid.Rows; row++)
        {
            for (int column = 0; column < _grid.Columns; column++)
                _cellAreas[(row * _grid.Columns) + column] = format.AreaOf(column, row);
        }
        _gridArea = Kernel.Sum(_cellAreas);
    }

    /// <summary>What is wrong with the file; null if nothing is.</summary>
    public string? Fault(string path, ModelFile file, CancellationToken cancellation)
    {
        try
        {
            using var netcdf = NetCdfReader.Open(path, file.Name);
            return Fault(netcdf, file, cancellation);
        }
        catch (InputException)
        {
            return $"{file.Name} is damaged";
        }
    }

    private string? Fault(NetCdfReader netcdf, ModelFile file, CancellationToken cancellation)
    {
        var species = _format.Content.Species;
        double[] buffer = new double[_rowsAtOnce * _grid.Columns];
        for (int record = 0; record < file.Records.Count; record++)
        {
            cancellation.ThrowIfCancellationRequested();
            double[] rates = _field.RatesOver(file.Records[record]);
            for (int s = 0; s < species.Count; s++)
            {
                string name = _format.VariableOf(species[s]);
                if (netcdf[name] is not { } variable || !HasRightShape(variable, file))
                    return $"{file.Name} has no {name} of the right shape";

                double expected = _field.Inside(s, rates) * _format.ScaleOf(species[s]);
                double sum = SumOverGrid(netcdf, variable, record, buffer);
                if (!Balances(sum, expected))
                {
                    return $"record {record} of {name} in {file.Name} adds up to {Wording.Number(sum, 9)} "
                        + $"where the inventory has {Wording.Number(expected, 9)}";
                }
            }
        }
        return null;
    }

    /// <summary>A single level needs no dimension.</summary>
    private bool HasRightShape(NetCdfInputVariable variable, ModelFile file)
    {
        int[] shape = [.. variable.Dimensions.Select(dimension => dimension.Length)];
        return shape.SequenceEqual([file.Records.Count, _field.Levels, _grid.Rows, _grid.Columns])
            || (_field.Levels == 1 && shape.SequenceEqual([file.Records.Count, _grid.Rows, _grid.Columns]));
    }

    /// <summary>Each value times its cell's area, over all levels of one record.</summary>
    private double SumOverGrid(NetCdfReader netcdf, NetCdfInputVariable variable, int record, double[] buffer)
    {
        bool hasLevels = variable.Dimensions.Count == 4;
        int columns = _grid.Columns;
        double sum = 0;
        for (int level = 0; level < _field.Levels; level++)
        {
            for (int row = 0; row < _grid.Rows; row += _rowsAtOnce)
            {
                int rows = Math.Min(_rowsAtOnce, _grid.Rows - row);
                if (hasLevels)
                    netcdf.Read(variable, [record, level, row, 0], [1, 1, rows, columns], buffer);
                else
                    netcdf.Read(variable, [record, row, 0], [1, rows, columns], buffer);

                sum += Kernel.Dot(buffer.AsSpan(0, rows * columns), _cellAreas.AsSpan(row * columns));
            }
        }
        return sum;
    }

    /// <summary>False for a sum that is not a number.</summary>
    private bool Balances(double sum, double expected) =>
        Math.Abs(sum - expected) <= (Tolerance * expected) + (Smallest * _gridArea);
}

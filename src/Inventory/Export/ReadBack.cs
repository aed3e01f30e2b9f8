using Inventory.Diagnostics;
using Inventory.Formats.NetCdf;
using Inventory.Gridding;

namespace Inventory.Export;

/// <summary>Reads a model's file as the model would, by name and shape, and holds each record of each species against the inventory.</summary>
internal sealed class ReadBack(ModelFormat format)
{
    /// <summary>The files hold single precision, which is good to 6e-8 in each cell.</summary>
    private const double Tolerance = 1e-6;

    /// <summary>Below this a single-precision number loses digits.</summary>
    private const double Smallest = 1.2e-38;

    private const int CellsAtOnce = 1 << 14;

    private readonly double[] _areas =
    [
        .. Enumerable
            .Range(0, format.Content.Grid.Rows)
            .SelectMany(row =>
                Enumerable.Range(0, format.Content.Grid.Columns).Select(column => format.AreaOf(column, row))
            ),
    ];

    /// <summary>What is wrong with the file; null if nothing is.</summary>
    public string? Fault(string path, ModelFile file, CancellationToken cancellation)
    {
        try
        {
            using var netcdf = NetCdfFile.Open(path, file.Name);
            return Fault(netcdf, file, cancellation);
        }
        catch (InputException)
        {
            return $"{file.Name} is damaged";
        }
    }

    private string? Fault(NetCdfFile netcdf, ModelFile file, CancellationToken cancellation)
    {
        var (field, species, grid) = (format.Content.Field, format.Content.Species, format.Content.Grid);
        int band = Math.Max(1, CellsAtOnce / grid.Columns);
        double[] values = new double[band * grid.Columns];
        double area = Kernel.Sum(_areas);
        for (int record = 0; record < file.Records.Count; record++)
        {
            cancellation.ThrowIfCancellationRequested();
            double[] rates = field.RatesOver(file.Records[record]);
            for (int s = 0; s < species.Count; s++)
            {
                var variable = netcdf[format.VariableOf(species[s])];
                int[] shape = [.. variable?.Dimensions.Select(d => d.Length) ?? []];
                int[] levels = shape.Length == 3 && field.Levels == 1 ? [] : [field.Levels];
                if (variable is null || !shape.SequenceEqual([file.Records.Count, .. levels, grid.Rows, grid.Columns]))
                    return $"{file.Name} has no {format.VariableOf(species[s])} of the right shape";

                double sum = 0,
                    expected = field.Inside(s, rates) * format.ScaleOf(species[s]);
                for (int level = 0; level < field.Levels; level++)
                {
                    for (int row = 0; row < grid.Rows; row += band)
                    {
                        int rows = Math.Min(band, grid.Rows - row);
                        netcdf.Read(
                            variable,
                            levels.Length == 0 ? [record, row, 0] : [record, level, row, 0],
                            levels.Length == 0 ? [1, rows, grid.Columns] : [1, 1, rows, grid.Columns],
                            values
                        );
                        sum += Kernel.Dot(values.AsSpan(0, rows * grid.Columns), _areas.AsSpan(row * grid.Columns));
                    }
                }
                if (!(Math.Abs(sum - expected) <= (Tolerance * expected) + (Smallest * area)))
                    return $"record {record} of {variable.Name} in {file.Name} adds up to {Wording.Number(sum, 9)} where the inventory has {Wording.Number(expected, 9)}";
            }
        }
        return null;
    }
}

using Inventory.Formats.Parquet;
using Inventory.Gridding;
using Parquet.Schema;

namespace Inventory.Outputs;

/// <summary>A row for each cell that emits and a row group for each tile.</summary>
internal static class GridParquet
{
    public static void Write(Stream stream, EmissionField field, IEnumerable<Tile> tiles) =>
        Write(stream, field, tiles, null);

    /// <summary>The same table with each cell's outline, as GeoParquet.</summary>
    public static void WriteWithShapes(Stream stream, EmissionField field, IEnumerable<Tile> tiles) =>
        Write(stream, field, tiles, new GeometryColumns());

    /// <summary>The same table with further columns of numbers.</summary>
    public static void WriteWithMore(
        Stream stream,
        EmissionField field,
        IEnumerable<Tile> tiles,
        IEnumerable<string> names,
        Func<Tile, double[][]> columns
    ) => Write(stream, field, tiles, null, (names, columns));

    private static void Write(
        Stream stream,
        EmissionField field,
        IEnumerable<Tile> tiles,
        GeometryColumns? geometry,
        (IEnumerable<string> Names, Func<Tile, double[][]> Of)? more = null
    )
    {
        var file = new ParquetFile(
            stream,
            [
                new DataField<int>("col"),
                new DataField<int>("row"),
                new DataField<double>("lon"),
                new DataField<double>("lat"),
                new DataField<double>("area_m2"),
                .. field
                    .Pollutants.Select(p => p.Name)
                    .Concat(more?.Names ?? [])
                    .Select(name => new DataField<double>(name)),
                .. geometry is null ? [] : GeometryColumns.Fields(),
            ]
        );
        var (cells, shapes) = (new CellColumns(field.Grid), new CellShapes(field.Grid));
        foreach (var tile in tiles)
        {
            cells.Describe(tile);
            file.Write(cells.Column);
            file.Write(cells.Row);
            file.Write(cells.Lon);
            file.Write(cells.Lat);
            file.Write(cells.Area);
            for (int p = 0; p < field.Pollutants.Count; p++)
                file.Write(tile[p]);
            foreach (double[] column in more?.Of(tile) ?? [])
                file.Write<double>(column);
            if (geometry is not null)
                WriteShapes(file, geometry, shapes, tile);
        }
        file.Complete(geometry?.Metadata());
    }

    private static void WriteShapes(ParquetFile file, GeometryColumns geometry, CellShapes shapes, Tile tile)
    {
        foreach (var (row, first, length, _) in tile.Stretches)
        {
            for (int column = first; column < first + length; column++)
            {
                shapes.Trace(column, row);
                geometry.Begin(shapes.Parts);
                for (int part = 0; part < shapes.Parts; part++)
                {
                    geometry.Polygon(rings: 1);
                    geometry.Ring(shapes[part]);
                }
                geometry.End();
            }
        }
        geometry.Write(file);
    }
}

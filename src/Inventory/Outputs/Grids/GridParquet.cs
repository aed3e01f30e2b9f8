using Inventory.Formats.Parquet;
using Inventory.Gridding;
using Parquet.Schema;

namespace Inventory.Outputs.Grids;

/// <summary>A row for each cell that emits and a row group for each tile.</summary>
internal static class GridParquet
{
    public static void Write(Stream stream, EmissionField field, IEnumerable<Tile> tiles) =>
        WriteTable(stream, field, tiles, moreFields: [], writeMore: (_, _) => { }).Complete();

    /// <summary>The same table with each cell's outline, as GeoParquet.</summary>
    public static void WriteWithShapes(Stream stream, EmissionField field, IEnumerable<Tile> tiles)
    {
        var geometry = new GeometryColumns();
        var shapes = new CellShapes(field.Grid);
        WriteTable(stream, field, tiles, GeometryColumns.Fields(), WriteShapes).Complete(geometry.Metadata());

        void WriteShapes(ParquetFile file, Tile tile)
        {
            AddShapes(geometry, shapes, tile);
            geometry.Write(file);
        }
    }

    /// <summary>The same table with further columns of numbers.</summary>
    public static void WriteWithMore(
        Stream stream,
        EmissionField field,
        IEnumerable<Tile> tiles,
        IEnumerable<string> names,
        Func<Tile, double[][]> columns
    )
    {
        WriteTable(stream, field, tiles, names.Select(name => new DataField<double>(name)), WriteColumns).Complete();

        void WriteColumns(ParquetFile file, Tile tile)
        {
            foreach (double[] column in columns(tile))
                file.Write<double>(column);
        }
    }

    /// <summary>Writes all but the footer. Further columns follow those of the pollutants.</summary>
    private static ParquetFile WriteTable(
        Stream stream,
        EmissionField field,
        IEnumerable<Tile> tiles,
        IEnumerable<Field> moreFields,
        Action<ParquetFile, Tile> writeMore
    )
    {
        Field[] fields =
        [
            new DataField<int>("col"),
            new DataField<int>("row"),
            new DataField<double>("lon"),
            new DataField<double>("lat"),
            new DataField<double>("area_m2"),
            .. field.Pollutants.Select(pollutant => new DataField<double>(pollutant.Name)),
            .. moreFields,
        ];

        var file = new ParquetFile(stream, fields);
        var cells = new CellColumns(field.Grid);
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
            writeMore(file, tile);
        }
        return file;
    }

    private static void AddShapes(GeometryColumns geometry, CellShapes shapes, Tile tile)
    {
        foreach (var strip in tile.Strips)
        {
            for (int column = strip.Column; column < strip.Column + strip.Length; column++)
            {
                shapes.Trace(column, strip.Row);
                geometry.Begin(shapes.Parts);
                for (int part = 0; part < shapes.Parts; part++)
                {
                    geometry.Polygon(rings: 1);
                    geometry.Ring(shapes[part]);
                }
                geometry.End();
            }
        }
    }
}

using Microsoft.Data.Sqlite;

namespace Inventory.Formats.GeoPackage;

/// <summary>A table of features as the catalogue of a GeoPackage describes it.</summary>
/// <param name="Table">Its name in the database.</param>
/// <param name="ShapeColumn">The column that holds the shapes.</param>
/// <param name="CrsCode">Such as EPSG:32650; null if the system is undefined.</param>
/// <param name="CrsWkt">Null if the system is undefined, or has only a code.</param>
internal sealed record GeoPackageLayer(string Table, string ShapeColumn, string? CrsCode, string? CrsWkt)
{
    private const string CountCatalogueTables = """
        SELECT count(*) FROM sqlite_master
        WHERE type = 'table' AND lower(name) IN ('gpkg_geometry_columns', 'gpkg_spatial_ref_sys')
        """;

    /// <summary>Tables only: a view is a query from the file, which could run without end.</summary>
    private const string SelectLayers = """
        SELECT g.table_name, g.column_name, g.srs_id,
            upper(s.organization) || ':' || s.organization_coordsys_id, s.definition
        FROM gpkg_geometry_columns g LEFT JOIN gpkg_spatial_ref_sys s USING (srs_id)
        WHERE lower(g.table_name) IN (SELECT lower(name) FROM sqlite_master WHERE type = 'table')
        ORDER BY g.table_name
        """;

    /// <summary>By the names of their tables, in order.</summary>
    public static OrderedDictionary<string, GeoPackageLayer> AllIn(SqliteConnection database)
    {
        using var command = database.CreateCommand();
        command.CommandText = CountCatalogueTables;
        if (command.ExecuteScalar() is not 2L)
            throw new InvalidOperationException("The catalogue is missing.");

        command.CommandText = SelectLayers;
        using var rows = command.ExecuteReader();
        var layers = new OrderedDictionary<string, GeoPackageLayer>();
        while (rows.Read())
        {
            var layer = FromCurrentRow(rows);
            layers[layer.Table] = layer;
        }
        return layers;
    }

    private static GeoPackageLayer FromCurrentRow(SqliteDataReader row)
    {
        string table = row.GetString(0);
        string shapeColumn = row.GetString(1);
        long systemId = row.GetInt64(2);
        string? code = row[3] as string;
        string? definition = row[4] as string;

        // The standard keeps -1 and 0 for undefined systems, and GDAL 99999.
        if (systemId is -1 or 0 or 99999)
            return new GeoPackageLayer(table, shapeColumn, CrsCode: null, CrsWkt: null);

        return new GeoPackageLayer(table, shapeColumn, code, definition == "undefined" ? null : definition);
    }
}

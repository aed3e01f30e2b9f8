using System.Globalization;
using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Formats.Features;
using Inventory.Space.Projections;
using Inventory.Space.Shapes;
using Microsoft.Data.Sqlite;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;

namespace Inventory.Formats.GeoPackage;

/// <summary>One layer of features of a GeoPackage. The file is neither changed nor locked.</summary>
internal static class GeoPackageReader
{
    public static FeatureLayer Read(VectorSpec spec, InputFiles files)
    {
        var (path, file) = files.Open(spec.File, spec.Origin);
        if (file.Bytes > Limits.FileBytes)
            throw new InputException(
                new Origin(spec.File),
                $"The file is larger than {Limits.FileBytes >> 20:N0} MiB. Leave out what the inventory does not use."
            );
        if (new FileInfo(path + "-wal") is { Exists: true, Length: > 0 })
            throw new InputException(
                new Origin(spec.File),
                "Some edits of this GeoPackage are still in its -wal file. Close it in the program that has it open, or open and close it once."
            );
        try
        {
            // Only "immutable" keeps SQLite from making files beside a database in WAL mode, as QGIS leaves them.
            // The separators are escaped too, or the server of a Windows share would be taken for the URI's authority.
            string uri = $"file:{Uri.EscapeDataString(path)}?immutable=1";
            using var database = new SqliteConnection(
                new SqliteConnectionStringBuilder
                {
                    DataSource = uri,
                    Mode = SqliteOpenMode.ReadOnly,
                    Pooling = false,
                }.ToString()
            );
            database.Open();
            var layers = Layers(database);
            if (layers.Count == 0)
                throw new InputException(
                    new Origin(spec.File),
                    "This GeoPackage has no table of features. Export the layer again as points, lines or polygons."
                );
            string table = VectorFile.ChooseLayer(spec, [.. layers.Keys]);
            return new FeatureLayer(Features(database, table, layers[table].Column, spec.File), layers[table].Crs);
        }
        catch (Exception e) when (e is SqliteException or InvalidOperationException)
        {
            throw new InputException(
                new Origin(spec.File),
                "This is not a GeoPackage, or it is damaged. Export or download it again."
            );
        }
    }

    /// <summary>Tables only: a view is a query from the file, which could run without end.</summary>
    private static OrderedDictionary<string, (string Column, string? Crs)> Layers(SqliteConnection database)
    {
        using var command = database.CreateCommand();
        command.CommandText =
            "SELECT count(*) FROM sqlite_master WHERE type = 'table' AND lower(name) IN ('gpkg_geometry_columns', 'gpkg_spatial_ref_sys')";
        if (command.ExecuteScalar() is not 2L)
            throw new InvalidOperationException();
        command.CommandText = """
            SELECT g.table_name, g.column_name, g.srs_id, upper(s.organization) || ':' || s.organization_coordsys_id, s.definition
            FROM gpkg_geometry_columns g LEFT JOIN gpkg_spatial_ref_sys s USING (srs_id)
            WHERE lower(g.table_name) IN (SELECT lower(name) FROM sqlite_master WHERE type = 'table') ORDER BY g.table_name
            """;
        using var rows = command.ExecuteReader();
        var layers = new OrderedDictionary<string, (string, string?)>();
        while (rows.Read())
        {
            // The standard keeps -1 and 0 for undefined systems, and GDAL 99999.
            string? code = rows[3] as string,
                definition = rows[4] as string;
            layers[rows.GetString(0)] = (
                rows.GetString(1),
                rows.GetInt64(2) is -1 or 0 or 99999 ? null
                : definition is null or "undefined" || Epsg.Find(code ?? "") is not null ? code
                : definition
            );
        }
        return layers;
    }

    private static List<Feature> Features(SqliteConnection database, string table, string column, string file)
    {
        using var command = database.CreateCommand();
        command.CommandText = $"SELECT * FROM \"{table.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
        using var rows = command.ExecuteReader();
        var names = Enumerable.Range(0, rows.FieldCount).Select(rows.GetName).ToList();
        int shapeAt = names.FindIndex(name => name.Equals(column, StringComparison.OrdinalIgnoreCase))
            is >= 0
                and var found
            ? found
            : throw new InvalidOperationException();
        var reader = new GeoPackageGeoReader { HandleOrdinates = Ordinates.XY };
        var features = new List<Feature>();
        long vertices = 0;
        while (rows.Read())
        {
            var origin = new Origin($"{file}, feature {features.Count + 1}");
            var shape = rows[shapeAt] is byte[] blob ? ShapeOf(blob, reader, origin) : null;
            if ((vertices += Math.Max(1, shape?.NumPoints ?? 0)) > Limits.Vertices)
                throw VectorFile.TooManyVertices(origin);
            var properties = new Dictionary<string, string>(names.Count);
            for (int i = 0; i < names.Count; i++)
            {
                if (i != shapeAt && rows[i] is not byte[] and var value)
                    properties[names[i]] = Convert.ToString(value, CultureInfo.InvariantCulture)!.Trim();
            }
            features.Add(new Feature(shape, properties, origin));
        }
        return features;
    }

    private static Geometry? ShapeOf(byte[] blob, GeoPackageGeoReader reader, Origin origin)
    {
        const int EmptyFlag = 0x10;
        try
        {
            var shape = (blob[3] & EmptyFlag) != 0 ? null : reader.Read(blob);
            return shape is null || Array.TrueForAll(shape.Coordinates, c => double.IsFinite(c.X + c.Y))
                ? shape
                : throw new FormatException();
        }
        catch (Exception e) when (Damage.MayCause(e))
        {
            throw new InputException(
                origin,
                "This shape is damaged, or has curves. Export the layer again with straight edges, as ogr2ogr -nlt CONVERT_TO_LINEAR does."
            );
        }
    }
}

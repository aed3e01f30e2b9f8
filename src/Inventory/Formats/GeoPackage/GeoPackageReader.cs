using System.Globalization;
using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Formats.Features;
using Microsoft.Data.Sqlite;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;

namespace Inventory.Formats.GeoPackage;

/// <summary>One layer of features of a GeoPackage. The file is neither changed nor locked.</summary>
internal static class GeoPackageReader
{
    /// <summary>The header of a shape has its flags in this byte.</summary>
    private const int FlagsAt = 3;
    private const int EmptyFlag = 0x10;

    public static FeatureLayer Read(string file, Origin namedAt, LayerChooser chooseLayer, InputFiles files)
    {
        var (path, input) = files.Open(file, namedAt);
        CheckFile(path, input.Bytes, file);
        try
        {
            using var database = new SqliteConnection(ReadOnlyConnectionTo(path));
            database.Open();

            var layer = ChooseLayer(database, file, chooseLayer);
            return new FeatureLayer(ReadFeatures(database, layer, file), layer.CrsWkt ?? layer.CrsCode, layer.CrsCode);
        }
        catch (Exception e) when (e is SqliteException or InvalidOperationException)
        {
            throw new InputException(
                new Origin(file),
                "This is not a GeoPackage, or it is damaged. Export or download it again."
            );
        }
    }

    private static void CheckFile(string path, long bytes, string file)
    {
        if (bytes > Limits.FileBytes)
        {
            throw new InputException(
                new Origin(file),
                $"The file is larger than {Limits.FileBytes >> 20:N0} MiB. Leave out what the inventory does not use."
            );
        }

        var writeAheadLog = new FileInfo(path + "-wal");
        if (writeAheadLog.Exists && writeAheadLog.Length > 0)
        {
            throw new InputException(
                new Origin(file),
                "Some edits of this GeoPackage are still in its -wal file. "
                    + "Close it in the program that has it open, or open and close it once."
            );
        }
    }

    private static string ReadOnlyConnectionTo(string path)
    {
        // Only "immutable" keeps SQLite from making files beside a database in WAL mode, as QGIS leaves them.
        // The separators are escaped too, or the server of a Windows share would be taken for the URI's authority.
        var connection = new SqliteConnectionStringBuilder
        {
            DataSource = $"file:{Uri.EscapeDataString(path)}?immutable=1",
            Mode = SqliteOpenMode.ReadOnly,
            Pooling = false,
        };
        return connection.ToString();
    }

    private static GeoPackageLayer ChooseLayer(SqliteConnection database, string file, LayerChooser chooseLayer)
    {
        var layers = GeoPackageLayer.AllIn(database);
        if (layers.Count == 0)
        {
            throw new InputException(
                new Origin(file),
                "This GeoPackage has no table of features. Export the layer again as points, lines or polygons."
            );
        }

        return layers[chooseLayer([.. layers.Keys])];
    }

    private static List<Feature> ReadFeatures(SqliteConnection database, GeoPackageLayer layer, string file)
    {
        using var command = database.CreateCommand();
        command.CommandText = $"SELECT * FROM {QuotedName(layer.Table)}";
        using var rows = command.ExecuteReader();

        var columns = Enumerable.Range(0, rows.FieldCount).Select(rows.GetName).ToList();
        int shapeColumn = columns.FindIndex(name => name.Equals(layer.ShapeColumn, StringComparison.OrdinalIgnoreCase));
        if (shapeColumn < 0)
            throw new InvalidOperationException("The column of shapes is missing.");

        var shapeReader = new GeoPackageGeoReader { HandleOrdinates = Ordinates.XY };
        var vertices = new VertexCount();
        var features = new List<Feature>();
        while (rows.Read())
        {
            var origin = new Origin($"{file}, feature {features.Count + 1}");
            var shape = rows[shapeColumn] is byte[] blob ? ReadShape(blob, shapeReader, origin) : null;

            // A row without a shape counts too, so that the limit bounds the rows.
            vertices.Add(Math.Max(1, shape?.NumPoints ?? 0));
            if (vertices.IsOverLimit)
                throw VertexCount.TooMany(origin);

            features.Add(new Feature(shape, ReadProperties(rows, columns, shapeColumn), origin));
        }
        return features;
    }

    private static string QuotedName(string name) => $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    /// <summary>Blobs are left out, and a NULL is blank.</summary>
    private static Dictionary<string, string> ReadProperties(
        SqliteDataReader row,
        List<string> columns,
        int shapeColumn
    )
    {
        var properties = new Dictionary<string, string>(columns.Count);
        for (int i = 0; i < columns.Count; i++)
        {
            if (i == shapeColumn)
                continue;

            object value = row[i];
            if (value is not byte[])
                properties[columns[i]] = Convert.ToString(value, CultureInfo.InvariantCulture)?.Trim() ?? "";
        }
        return properties;
    }

    private static Geometry? ReadShape(byte[] blob, GeoPackageGeoReader reader, Origin origin)
    {
        try
        {
            bool isEmpty = (blob[FlagsAt] & EmptyFlag) != 0;
            var shape = isEmpty ? null : reader.Read(blob);
            if (shape is not null && !Array.TrueForAll(shape.Coordinates, c => double.IsFinite(c.X + c.Y)))
                throw new FormatException("A position is not finite.");

            return shape;
        }
        catch (Exception e) when (Damage.MayCause(e))
        {
            throw new InputException(
                origin,
                "This shape is damaged, or has curves. "
                    + "Export the layer again with straight edges, as ogr2ogr -nlt CONVERT_TO_LINEAR does."
            );
        }
    }
}

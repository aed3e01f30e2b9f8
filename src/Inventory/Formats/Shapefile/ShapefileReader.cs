using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Formats.Features;
using Inventory.Formats.Text;

namespace Inventory.Formats.Shapefile;

/// <summary>
/// Brings the parts of a Shapefile together: shapes (.shp, .shx), attributes (.dbf), coordinate system (.prj) and
/// encoding (.cpg).
/// </summary>
/// <param name="stem">The name without its extension, for messages.</param>
/// <param name="readPart">The bytes of the part with an extension; null if there is none.</param>
internal sealed class ShapefileReader(string stem, Func<string, byte[]?> readPart)
{
    /// <summary>For a .shp whose other parts lie beside it, with extensions in lower or upper case.</summary>
    public static FeatureLayer ReadLoose(
        string file,
        Origin namedAt,
        string? encoding,
        InputFiles files,
        ProblemList problems
    )
    {
        string path = files.Find(file, namedAt);
        string stem = StemOf(file);
        string pathStem = StemOf(path);

        byte[]? ReadPart(string extension)
        {
            string? onDisk = Array.Find([extension, extension.ToUpperInvariant()], e => File.Exists(pathStem + e));
            return onDisk is null ? null : files.Read(stem + onDisk, namedAt);
        }

        byte[] shp = files.Read(stem + path[pathStem.Length..], namedAt);
        return new ShapefileReader(stem, ReadPart).Read(shp, encoding, problems);
    }

    /// <summary>The name of a .shp file without that extension.</summary>
    public static string StemOf(string shpName) => shpName[..^".shp".Length];

    /// <summary>A stated encoding wins over that of the .cpg.</summary>
    public FeatureLayer Read(byte[] shp, string? encoding, ProblemList problems)
    {
        var shapes = ShpReader.Read(shp, readPart(".shx"), stem + ".shp");
        var rows = ReadAttributes(encoding, problems);
        if (rows.Count != shapes.Count)
        {
            throw new InputException(
                new Origin(stem + ".dbf"),
                $"The table has {rows.Count:N0} rows for {shapes.Count:N0} shapes, so they cannot be matched. "
                    + "Export the Shapefile again."
            );
        }

        var features = new List<Feature>(rows.Count);
        for (int i = 0; i < rows.Count; i++)
        {
            if (rows[i] is { } properties)
                features.Add(new Feature(shapes[i], properties, new Origin($"{stem}.shp, feature {i + 1}")));
        }
        return new FeatureLayer(features, ReadText(".prj"));
    }

    private List<Dictionary<string, string>?> ReadAttributes(string? encoding, ProblemList problems)
    {
        if (readPart(".dbf") is not { } dbf)
        {
            throw new InputException(
                new Origin(stem + ".shp"),
                "The Shapefile's attribute table (.dbf) is missing. Keep all of its parts together, under one name."
            );
        }

        return DbfReader.Read(dbf, stem + ".dbf", encoding ?? ReadText(".cpg"), problems);
    }

    /// <summary>Null if the part is missing or blank.</summary>
    private string? ReadText(string extension)
    {
        if (readPart(extension) is not { } bytes)
            return null;

        string text = TextDecoding.OfCodes(bytes).Trim().Trim('\0');
        return text.Length > 0 ? text : null;
    }
}

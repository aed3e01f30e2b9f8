using System.IO.Compression;
using Inventory.Diagnostics;
using Inventory.Formats.Features;

namespace Inventory.Formats.Shapefile;

/// <summary>A zip file, whose layers are the Shapefiles in it.</summary>
internal static class ShapefileZip
{
    public static FeatureLayer Read(
        byte[] bytes,
        string file,
        LayerChooser chooseLayer,
        string? encoding,
        ProblemList problems
    )
    {
        try
        {
            using var zip = new ZipArchive(new MemoryStream(bytes));
            Archives.CheckSize(zip, file);

            string stem = ChooseStem(zip, file, chooseLayer);
            byte[]? ReadPart(string extension) => Unpack(zip, stem + extension);
            byte[] shp = ReadPart(".shp") ?? throw new InvalidDataException();
            return new ShapefileReader($"{file}/{stem}", ReadPart).Read(shp, encoding, problems);
        }
        catch (Exception e) when (IsDamage(e))
        {
            throw new InputException(
                new Origin(file),
                "This is not a zip file, or it is damaged or has a password. Pack or download it again."
            );
        }
    }

    /// <summary>Layers are named without their folders, unless two would then have the same name.</summary>
    private static string ChooseStem(ZipArchive zip, string file, LayerChooser chooseLayer)
    {
        var stems = zip.Entries.Where(IsShp).Select(e => ShapefileReader.StemOf(e.FullName)).Distinct().ToList();
        if (stems.Count == 0)
        {
            throw new InputException(
                new Origin(file),
                "This zip holds no Shapefile (.shp). Unpack it, and name the file that you need."
            );
        }

        var bareNames = stems.ConvertAll(WithoutFolders);
        var names = bareNames.Distinct().Count() == bareNames.Count ? bareNames : stems;
        return stems[names.IndexOf(chooseLayer(names))];
    }

    /// <summary>macOS adds a "._" twin of every file.</summary>
    private static bool IsShp(ZipArchiveEntry entry) =>
        entry.Name.EndsWith(".shp", StringComparison.OrdinalIgnoreCase)
        && !entry.Name.StartsWith("._", StringComparison.Ordinal);

    private static string WithoutFolders(string path) => path[(path.LastIndexOfAny(['/', '\\']) + 1)..];

    /// <summary>Null if the zip has no such file, in any case of letters.</summary>
    private static byte[]? Unpack(ZipArchive zip, string path)
    {
        var entry = zip.Entries.FirstOrDefault(e => e.FullName.Equals(path, StringComparison.OrdinalIgnoreCase));
        if (entry is null)
            return null;

        if (entry.IsEncrypted)
            throw new InvalidDataException();

        using var stream = entry.Open();
        byte[] bytes = new byte[entry.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    private static bool IsDamage(Exception e) =>
        e is InvalidDataException or IOException or NotSupportedException or ArgumentException or OverflowException;
}

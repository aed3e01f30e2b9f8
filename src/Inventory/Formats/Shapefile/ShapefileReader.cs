using System.IO.Compression;
using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Formats.Features;
using Inventory.Formats.Text;
using Inventory.Space.Shapes;

namespace Inventory.Formats.Shapefile;

/// <summary>Brings the parts of a Shapefile together, from a folder or a zip: shapes (.shp, .shx), attributes (.dbf), system (.prj) and encoding (.cpg).</summary>
internal static class ShapefileReader
{
    public static FeatureLayer Loose(VectorSpec spec, InputFiles files, ProblemList problems)
    {
        string path = files.Find(spec.File, spec.Origin);
        return Read(spec, spec.File[..^4], problems, extension =>
        {
            string? found =
                extension == ".shp"
                    ? path[^4..]
                    : Array.Find([extension, extension.ToUpperInvariant()], e => File.Exists(path[..^4] + e));
            return found is null ? null : files.Read(spec.File[..^4] + found, spec.Origin);
        });
    }

    public static FeatureLayer Zipped(VectorSpec spec, InputFiles files, ProblemList problems)
    {
        using var stream = new MemoryStream(files.Read(spec.File, spec.Origin));
        try
        {
            using var zip = new ZipArchive(stream);
            Archives.CheckSize(zip, spec.File);

            // macOS adds a "._" twin of every file.
            var stems = zip
                .Entries.Where(e =>
                    e.Name.EndsWith(".shp", StringComparison.OrdinalIgnoreCase)
                    && !e.Name.StartsWith("._", StringComparison.Ordinal)
                )
                .Select(e => e.FullName[..^4])
                .Distinct()
                .ToList();
            if (stems.Count == 0)
                throw new InputException(
                    new Origin(spec.File),
                    "This zip holds no Shapefile (.shp). Unpack it, and name the file that you need."
                );
            var bare = stems.ConvertAll(s => s[(s.LastIndexOfAny(['/', '\\']) + 1)..]);
            var names = bare.Distinct().Count() == bare.Count ? bare : stems;
            string stem = stems[names.IndexOf(VectorFile.ChooseLayer(spec, names))];
            return Read(spec, $"{spec.File}/{stem}", problems, extension =>
                zip.Entries.FirstOrDefault(e => e.FullName.Equals(stem + extension, StringComparison.OrdinalIgnoreCase))
                    is { } entry
                    ? Unpack(entry)
                    : null
            );
        }
        catch (Exception e)
            when (e
                    is InvalidDataException
                        or IOException
                        or NotSupportedException
                        or ArgumentException
                        or OverflowException
            )
        {
            throw new InputException(
                new Origin(spec.File),
                "This is not a zip file, or it is damaged or has a password. Pack or download it again."
            );
        }
    }

    private static byte[] Unpack(ZipArchiveEntry entry)
    {
        using var stream = entry.IsEncrypted ? throw new InvalidDataException() : entry.Open();
        byte[] bytes = new byte[entry.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    private static FeatureLayer Read(VectorSpec spec, string stem, ProblemList problems, Func<string, byte[]?> part)
    {
        string? Text(string extension) =>
            part(extension) is { } bytes && TextDecoding.OfCodes(bytes).Trim().Trim('\0') is { Length: > 0 } text
                ? text
                : null;

        var shapes = ShpReader.Read(part(".shp")!, part(".shx"), stem + ".shp");
        byte[] table = part(".dbf")
            ?? throw new InputException(
                new Origin(stem + ".shp"),
                "The Shapefile's attribute table (.dbf) is missing. Keep all of its parts together, under one name."
            );
        var rows = DbfReader.Read(table, stem + ".dbf", spec.Encoding ?? Text(".cpg"), problems);
        if (rows.Count != shapes.Count)
            throw new InputException(
                new Origin(stem + ".dbf"),
                $"The table has {rows.Count:N0} rows for {shapes.Count:N0} shapes, so they cannot be matched. Export the Shapefile again."
            );

        var features = new List<Feature>(rows.Count);
        for (int i = 0; i < rows.Count; i++)
        {
            if (rows[i] is { } properties)
                features.Add(new Feature(shapes[i], properties, new Origin($"{stem}.shp, feature {i + 1}")));
        }
        return new FeatureLayer(features, Text(".prj"));
    }
}

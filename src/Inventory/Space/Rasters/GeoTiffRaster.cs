using System.Globalization;
using System.Net;
using System.Xml;
using System.Xml.Linq;
using Inventory.Diagnostics;
using Inventory.Formats.Tiff;
using Inventory.Space.Grids;

namespace Inventory.Space.Rasters;

/// <summary>A band of a GeoTIFF, with the no-data value, scale, offset and unit that GDAL writes.</summary>
internal sealed class GeoTiffRaster(
    Axis lon,
    Axis lat,
    Stream stream,
    TiffBlocks blocks,
    Packing packing,
    bool northFirst,
    double absent
) : Raster(lon, lat)
{
    private const int ModelTypeKey = 1024,
        RasterTypeKey = 1025,
        AngularUnitKey = 2054,
        ProjectedSystemKey = 3072;
    private const int Geographic = 2,
        PixelIsPoint = 2,
        Degree = 9102,
        SupplierDegree = 9122,
        UserDefined = 32767;

    public int Decoded => blocks.Decoded;

    public static Raster Of(Stream stream, string name, RasterChoice choice)
    {
        var tags = new TiffDirectory(stream, name);
        int width = PixelEdges.Count(tags.Number(TiffTag.Width, 0), name),
            height = PixelEdges.Count(tags.Number(TiffTag.Height, 0), name);
        int bands = tags.Number(TiffTag.SamplesPerPixel, 1) is var n and >= 1 and <= ushort.MaxValue
            ? (int)n
            : throw tags.Damaged("the number of bands is impossible");
        var items = BandItems(tags);
        int band = ChooseBand(
            [.. Enumerable.Range(0, bands).Select(b => items.GetValueOrDefault((b, "description"), ""))],
            choice.Variable,
            name
        );
        var blocks = new TiffBlocks(stream, tags, name, width, height, bands, band);
        var (lon, lat, northFirst) = Place(tags, width, height, name);
        double? noData = Number(tags.Text(TiffTag.GdalNoData), "no-data value");
        var packing = new Packing(
            [noData, choice.NoData],
            Number(Item("scale"), "scale") ?? 1,
            Number(Item("offset"), "offset") ?? 0
        );
        return new GeoTiffRaster(lon, lat, stream, blocks, packing, northFirst, noData is null ? 0 : double.NaN)
        {
            Unit = Item("unittype"),
        };

        string Item(string role) => items.GetValueOrDefault((band, role), "");

        double? Number(string text, string what) =>
            text.Trim().ToLowerInvariant() switch
            {
                "" => null,
                "inf" => double.PositiveInfinity,
                "-inf" => double.NegativeInfinity,
                _ => AsciiHeader.Number(text)
                    ?? throw tags.Damaged($"its {what}, {Wording.Quote(text)}, is not a number"),
            };
    }

    public override void Read(int firstRow, int rows, int firstColumn, int columns, Span<double> values)
    {
        for (int row = 0; row < rows; row++)
        {
            var line = values.Slice(row * columns, columns);
            blocks.Read(northFirst ? Lat.Count - 1 - firstRow - row : firstRow + row, firstColumn, line, absent);
            packing.Unpack(line);
        }
    }

    public override void Dispose() => stream.Dispose();

    private static int ChooseBand(string[] descriptions, string? wanted, string name)
    {
        if (wanted is null && descriptions.Length == 1)
            return 0;
        if (
            int.TryParse(wanted, CultureInfo.InvariantCulture, out int number)
            && number >= 1
            && number <= descriptions.Length
        )
            return number - 1;
        if (wanted is { Length: > 0 } && Array.IndexOf(descriptions, wanted) is var band and >= 0)
            return band;
        throw new InputException(
            new Origin(name),
            (wanted is null ? $"There are {descriptions.Length} bands." : $"There is no band {Wording.Quote(wanted)}.")
                + $" Choose one by its number or description: {Wording.List(descriptions.Select((text, b) => text.Length > 0 ? $"{b + 1} ({Wording.Quote(text)})" : $"{b + 1}"))}."
        );
    }

    /// <summary>GDAL's metadata by band and role. GDAL escapes each text twice.</summary>
    private static Dictionary<(int Band, string Role), string> BandItems(TiffDirectory tags)
    {
        var items = new Dictionary<(int, string), string>();
        if (tags.Text(TiffTag.GdalMetadata) is var xml && !xml.Contains("role=", StringComparison.Ordinal))
            return items;
        try
        {
            using var reader = XmlReader.Create(
                new StringReader(xml),
                new XmlReaderSettings { CheckCharacters = false }
            );
            foreach (var item in XElement.Load(reader).Elements("Item"))
            {
                if (
                    int.TryParse((string?)item.Attribute("sample"), CultureInfo.InvariantCulture, out int band)
                    && (string?)item.Attribute("role") is { } role
                )
                    items[(band, role)] = WebUtility.HtmlDecode(item.Value).Trim();
            }
            return items;
        }
        catch (XmlException)
        {
            throw tags.Damaged("its band metadata cannot be read");
        }
    }

    private static (Axis Lon, Axis Lat, bool NorthFirst) Place(TiffDirectory tags, int width, int height, string name)
    {
        // After a header of four numbers, each key is its id, the tag that holds its value (0 for none), a count and the value.
        var keys = new Dictionary<double, double>();
        foreach (double[] key in tags[TiffTag.GeoKeys].Chunk(4).Skip(1).Where(key => key is [_, 0, _, _]))
            keys[key[0]] = key[3];
        if (
            keys.GetValueOrDefault(ModelTypeKey, keys.ContainsKey(ProjectedSystemKey) ? UserDefined : Geographic)
            != Geographic
        )
        {
            string title = tags.Text(TiffTag.GeoText)
                .Split('|')[0]
                .Replace("PCS Name = ", "", StringComparison.Ordinal);
            string code = keys.GetValueOrDefault(ProjectedSystemKey) is var epsg and > 0 and < UserDefined
                ? $" (EPSG:{epsg})"
                : "";
            throw PixelEdges.Projected(
                name,
                $"is projected{(title.Length > 0 ? ", in " + Wording.Quote(title) : "")}{code}"
            );
        }
        if (keys.GetValueOrDefault(AngularUnitKey, Degree) is not (Degree or SupplierDegree or UserDefined))
            throw PixelEdges.Projected(name, "has angles that are not in degrees");

        var (column, row, x, y, dx, dy) = (
            tags[TiffTag.TiePoints],
            tags[TiffTag.PixelScale],
            tags[TiffTag.Transformation]
        ) switch
        {
            ([var i, var j, _, var east, var north, _, ..], [var sx, var sy, ..], _) => (i, j, east, north, sx, -sy),
            (_, _, { Length: 16 } m)
                when Math.Abs(m[1] * height) <= 1e-6 * Math.Abs(m[0])
                    && Math.Abs(m[4] * width) <= 1e-6 * Math.Abs(m[5]) => (0, 0, m[3], m[7], m[0], m[5]),
            (_, _, { Length: 16 }) => throw PixelEdges.Projected(name, "is rotated"),
            ({ Length: > 6 }, _, _) => throw PixelEdges.Projected(name, "is placed by control points"),
            _ => throw new InputException(
                new Origin(name),
                "This TIFF does not say where it lies. If a .tfw or .aux.xml file does, join them with: gdal_translate IN OUT.tif"
            ),
        };
        if (dx < 0)
            throw PixelEdges.Projected(name, "is mirrored, from east to west");
        double half = keys.GetValueOrDefault(RasterTypeKey) == PixelIsPoint ? 0.5 : 0;
        var (lon, lat) = PixelEdges.OnGlobe(
            PixelEdges.FromStep(x, column + half, dx, width),
            PixelEdges.FromStep(y, row + half, dy, height),
            name
        );
        return (lon, lat, dy < 0);
    }
}

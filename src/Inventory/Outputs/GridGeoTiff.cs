using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Security;
using Inventory.Formats.Tiff;
using Inventory.Gridding;

namespace Inventory.Outputs;

/// <summary>
/// A band of doubles for each pollutant, in kg per cell. Each row of each band is a strip of its own, and strips may lie
/// anywhere in a TIFF, so they are written as the tiles come, from the south, and listed from the north.
/// </summary>
internal static class GridGeoTiff
{
    private const ushort Width = 256,
        Height = 257,
        BitsPerSample = 258,
        Compression = 259,
        Photometric = 262,
        StripOffsets = 273,
        SamplesPerPixel = 277;
    private const ushort RowsPerStrip = 278,
        StripByteCounts = 279,
        PlanarConfiguration = 284,
        ExtraSamples = 338,
        SampleFormat = 339,
        GdalMetadata = 42112;
    private const int Deflate = 8,
        BlackIsZero = 1,
        BandByBand = 2,
        FloatingPoint = 3;

    /// <summary>Leaves 64 MiB below 4 GiB for the tags other than the strips'.</summary>
    private const long MostClassicBytes = (4L << 30) - (64 << 20);

    public static void Write(
        Stream stream,
        EmissionField field,
        IEnumerable<Tile> tiles,
        string title,
        long bigAbove = MostClassicBytes
    )
    {
        var (grid, bands) = (field.Grid, field.Pollutants.Count);
        stream.Write(new byte[TiffDirectoryWriter.HeaderBytes]);
        var (offsets, lengths) = WriteStrips(stream, field, tiles);

        var tags = new TiffDirectoryWriter(big: stream.Position + (8L * offsets.Length) > bigAbove);
        tags.Longs(Width, grid.Columns);
        tags.Longs(Height, grid.Rows);
        tags.Shorts(SamplesPerPixel, bands);
        tags.Shorts(BitsPerSample, [.. Enumerable.Repeat(64, bands)]);
        tags.Shorts(SampleFormat, [.. Enumerable.Repeat(FloatingPoint, bands)]);
        tags.Shorts(ExtraSamples, new int[bands - 1]);
        tags.Shorts(Photometric, BlackIsZero);
        tags.Shorts(Compression, Deflate);
        tags.Shorts(PlanarConfiguration, BandByBand);
        tags.Longs(RowsPerStrip, 1);
        tags.Offsets(StripOffsets, offsets);
        tags.Longs(StripByteCounts, lengths);
        tags.Text(
            GdalMetadata,
            $"<GDALMetadata><Item name=\"title\">{Escape(title)}</Item>"
                + string.Concat(
                    field.Pollutants.Select(
                        (pollutant, p) =>
                            $"<Item name=\"DESCRIPTION\" sample=\"{p}\" role=\"description\">{Escape(pollutant.Name)}</Item><Item name=\"UNITTYPE\" sample=\"{p}\" role=\"unittype\">kg</Item>"
                    )
                )
                + "</GDALMetadata>"
        );
        GeoTiffKeys.Add(tags, grid);
        tags.Write(stream);
    }

    private static (long[] Offsets, int[] Lengths) WriteStrips(
        Stream stream,
        EmissionField field,
        IEnumerable<Tile> tiles
    )
    {
        var (grid, bands) = (field.Grid, field.Pollutants.Count);
        var (offsets, lengths) = (new long[bands * grid.Rows], new int[bands * grid.Rows]);
        using var packed = new MemoryStream();
        void Pack(ReadOnlySpan<double> values)
        {
            packed.SetLength(0);
            using var deflate = new ZLibStream(
                packed,
                new ZLibCompressionOptions { CompressionLevel = 2 },
                leaveOpen: true
            );
            deflate.Write(MemoryMarshal.AsBytes(values));
        }

        void Put(int strip)
        {
            (offsets[strip], lengths[strip]) = (stream.Position, (int)packed.Length);
            packed.WriteTo(stream);
        }

        var rows = new DenseRows(grid.Columns);
        foreach (var tile in tiles)
        {
            for (int p = 0; p < bands; p++)
            {
                int southernmost = ((p + 1) * grid.Rows) - 1;
                rows.Each(tile, tile[p].Span, (row, values) =>
                {
                    Pack(values);
                    Put(southernmost - row);
                });
            }
        }

        Pack(new double[grid.Columns]);
        foreach (int strip in Enumerable.Range(0, lengths.Length).Where(s => lengths[s] == 0))
            Put(strip);
        return (offsets, lengths);
    }

    /// <summary>GDAL unescapes an item once more after parsing the XML.</summary>
    private static string Escape(string text) =>
        SecurityElement.Escape(SecurityElement.Escape(text.Replace('\0', ' ')));
}

using Inventory.Formats.Tiff;

namespace Inventory.Space.Rasters;

/// <summary>A band of a GeoTIFF, with the no-data value, scale, offset and unit that GDAL writes.</summary>
internal sealed class GeoTiffRaster(
    GeoTiffPlacement placement,
    Stream stream,
    TiffBandReader band,
    Packing packing,
    double storedIfAbsent
) : Raster(placement.Axes.Lon, placement.Axes.Lat)
{
    private readonly bool _startsInNorth = placement.StartsInNorth;

    public static GeoTiffRaster Of(Stream stream, string name, RasterChoice choice)
    {
        var tags = new TiffDirectoryReader(stream, name);
        var image = SizeOf(tags);
        var metadata = new GdalBandMetadata(tags, image.Bands);
        int band = metadata.Choose(choice.Variable);
        var reader = new TiffBandReader(stream, tags, image, band);
        var placement = GeoTiffPlacement.Of(tags, image);

        double? noData = metadata.NoData();
        var packing = new Packing([noData, choice.NoData], metadata.Scale(band), metadata.Offset(band));

        // A block that a sparse file leaves out is no data, or a stored 0 if the file has no mark for that.
        double storedIfAbsent = noData is null ? 0 : double.NaN;
        return new GeoTiffRaster(placement, stream, reader, packing, storedIfAbsent) { Unit = metadata.Unit(band) };
    }

    public override void Read(int firstRow, int rows, int firstColumn, int columns, Span<double> values)
    {
        for (int row = 0; row < rows; row++)
        {
            int line = _startsInNorth ? FromNorth(firstRow + row) : firstRow + row;
            var rowValues = values.Slice(row * columns, columns);
            band.Read(line, firstColumn, rowValues, storedIfAbsent);
            packing.Unpack(rowValues);
        }
    }

    public override void Dispose() => stream.Dispose();

    private static TiffImageSize SizeOf(TiffDirectoryReader tags)
    {
        int width = RasterAxes.PixelCount(tags.Number(TiffTag.Width, 0), tags.FileName);
        int height = RasterAxes.PixelCount(tags.Number(TiffTag.Height, 0), tags.FileName);
        double bands = tags.Number(TiffTag.SamplesPerPixel, 1);
        if (bands is not (>= 1 and <= ushort.MaxValue))
            throw tags.Damaged("the number of bands is impossible");

        return new TiffImageSize(width, height, (int)bands);
    }
}

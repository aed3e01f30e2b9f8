using Inventory.Files;
using Inventory.Formats.NetCdf;
using Inventory.Formats.Tiff;

namespace Inventory.Space.Rasters;

/// <summary>GeoTIFF, netCDF and Esri ASCII rasters, told apart by their content.</summary>
internal static class RasterFile
{
    public static bool IsOne(string path)
    {
        byte[] start = InputFiles.Start(path);
        return NetCdfFile.IsOne(start) || TiffDirectory.IsOne(start) || AsciiHeader.IsOne(start);
    }

    public static Raster Open(string path, string name, RasterChoice choice)
    {
        byte[] start = InputFiles.Start(path);
        if (start.Length == 0)
            throw new InputException(new Origin(name), "The file is empty. Copy, download or write it again.");
        if (NetCdfFile.IsOne(start))
            return Owning(NetCdfFile.Open(path, name), file => NetCdfRaster.Of(file, name, choice));
        if (!TiffDirectory.IsOne(start) && !AsciiHeader.IsOne(start))
            throw new InputException(
                new Origin(name),
                "This is not a GeoTIFF, netCDF or Esri ASCII raster. Unpack it if it is an archive, or convert it with: gdal_translate IN OUT.tif"
            );
        if (choice.Select.Count > 0)
            throw new InputException(
                new Origin(name),
                "Only a netCDF file has dimensions to select from. Leave select out."
            );
        return Owning(File.OpenRead(path), stream =>
            TiffDirectory.IsOne(start) ? GeoTiffRaster.Of(stream, name, choice) : AsciiRaster.Of(stream, name, choice)
        );
    }

    /// <summary>The raster closes the file; if there comes to be no raster, it is closed here.</summary>
    private static Raster Owning<T>(T file, Func<T, Raster> open)
        where T : IDisposable
    {
        try
        {
            return open(file);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }
}

using Inventory.Files;
using Inventory.Formats.NetCdf;
using Inventory.Formats.Tiff;

namespace Inventory.Space.Rasters;

/// <summary>GeoTIFF, netCDF and Esri ASCII rasters, told apart by their content.</summary>
internal static class RasterFile
{
    public static bool IsOne(string path)
    {
        byte[] start = InputFiles.FirstBytes(path);
        return NetCdfReader.IsOne(start) || TiffDirectoryReader.IsOne(start) || AsciiHeader.IsOne(start);
    }

    /// <param name="path">Where the file is.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="choice">Which of its values to take.</param>
    public static Raster Open(string path, string name, RasterChoice choice)
    {
        byte[] start = InputFiles.FirstBytes(path);
        if (start.Length == 0)
            throw RasterError.In(name, "The file is empty. Copy, download or write it again.");

        if (NetCdfReader.IsOne(start))
            return Owning(NetCdfReader.Open(path, name), file => OfNetCdf(file, name, choice));

        bool isTiff = TiffDirectoryReader.IsOne(start);
        if (!isTiff && !AsciiHeader.IsOne(start))
        {
            throw RasterError.In(
                name,
                "This is not a GeoTIFF, netCDF or Esri ASCII raster. "
                    + "Unpack it if it is an archive, or convert it with: gdal_translate IN OUT.tif"
            );
        }
        if (choice.Select.Count > 0)
            throw RasterError.In(name, "Only a netCDF file has dimensions to select from. Leave select out.");

        return isTiff
            ? Owning(File.OpenRead(path), stream => GeoTiffRaster.Of(stream, name, choice))
            : Owning(File.OpenRead(path), stream => AsciiRaster.Of(stream, name, choice));
    }

    private static Raster OfNetCdf(NetCdfReader file, string name, RasterChoice choice) =>
        GmtVariables.Find(file) is { } variables
            ? GmtRaster.Of(file, variables, name, choice)
            : NetCdfRaster.Of(file, name, choice);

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

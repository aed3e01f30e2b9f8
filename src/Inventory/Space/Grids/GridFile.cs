using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Formats.NetCdf;
using Inventory.Formats.Text;
using Inventory.Recipes;

namespace Inventory.Space.Grids;

/// <summary>The grid of a recipe, from its bounds or from a model's file.</summary>
internal static class GridFile
{
    /// <summary>Null if the settings are incomplete, which has been reported.</summary>
    public static Grid? Read(GridSettings settings, InputFiles files)
    {
        if (settings.GridDesc is { } gridDesc)
            return GridDesc.Read(LinesOf(gridDesc, settings.Origin, files), gridDesc, settings.Name);

        if (settings.Wrf is { } wrf)
            return ReadWrf(wrf, settings, files);

        // A resolution of one number serves both directions.
        if (settings is { Bounds: [var west, var south, var east, var north], Resolution: [var dx, ..] })
            return Grid.LonLat(west, south, east, north, dx, settings.Resolution[^1], settings.Origin);

        return null;
    }

    private static Grid ReadWrf(string file, GridSettings settings, InputFiles files)
    {
        var (path, _) = files.Open(file, settings.Origin);
        if (!NetCdfReader.IsOne(InputFiles.FirstBytes(path)))
            return WpsNamelist.Read(LinesOf(file, settings.Origin, files), file, settings.Domain);

        using var netCdf = NetCdfReader.Open(path, file);
        return WrfFile.Read(netCdf, file, settings.Domain);
    }

    private static string[] LinesOf(string file, Origin namedAt, InputFiles files)
    {
        byte[] bytes = files.Read(file, namedAt, Limits.RecipeBytes);
        if (NetCdfReader.IsOne(bytes))
        {
            throw new InputException(
                namedAt,
                $"{Wording.Quote(file)} is a netCDF file, and a GRIDDESC is text. "
                    + "Name the GRIDDESC that MCIP wrote, or give a WRF file with the key \"wrf\"."
            );
        }
        return TextDecoding.OfCodes(bytes).Split(["\r\n", "\r", "\n"], StringSplitOptions.None);
    }
}

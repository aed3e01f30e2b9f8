using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Formats.NetCdf;
using Inventory.Formats.Text;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Space.Projections;

namespace Inventory.Space.Grids;

/// <summary>The grid of a recipe, from its bounds or from a model's file.</summary>
internal static class GridFile
{
    /// <summary>Null if the settings are incomplete, which has been reported.</summary>
    public static Grid? Read(GridSettings settings, InputFiles files) =>
        settings switch
        {
            { GridDesc: { } file } => GridDesc.Read(Text(file, settings.Origin, files), file, settings.Name),
            { Wrf: { } file } => Wrf(file, settings, files),
            { Bounds: [var west, var south, var east, var north], Resolution: [var dx, ..] and [.., var dy] } =>
                Grid.LonLat(west, south, east, north, dx, dy, settings.Origin),
            _ => null,
        };

    /// <summary>A projection whose parameters come from a file, and so may make no map.</summary>
    public static Projection Checked(
        ProjectionKind kind,
        double parallel1,
        double parallel2,
        double meridian,
        LonLat centre,
        Origin origin
    )
    {
        double highest = Math.Max(Math.Abs(parallel1), Math.Abs(parallel2));
        if (
            kind == ProjectionKind.Polar
                ? highest is 0 or > 90
                : highest >= 90 || (kind == ProjectionKind.Lambert && Math.Abs(parallel1 + parallel2) < 0.01)
        )
            throw new InputException(
                origin,
                $"The latitudes of true scale, {Wording.Number(parallel1)} and {Wording.Number(parallel2)}, make no {kind} projection. Check them; a grid on the equator is usually Mercator."
            );
        var projection = new Projection(kind, parallel1, parallel2, meridian, centre);
        if (
            !centre.IsOnEarth
            || !(Math.Abs(meridian) <= 360)
            || (kind == ProjectionKind.Mercator ? Math.Abs(centre.Lat) == 90 : centre.Lat == -projection.Pole)
        )
            throw new InputException(
                origin,
                $"The projection's centre ({centre}) or its central meridian ({Wording.Number(meridian)}) is not on the map. Check that longitude and latitude are not swapped."
            );
        return projection;
    }

    private static Grid Wrf(string file, GridSettings settings, InputFiles files)
    {
        var (path, _) = files.Open(file, settings.Origin);
        if (!NetCdfFile.IsOne(InputFiles.Start(path)))
            return WpsNamelist.Read(Text(file, settings.Origin, files), file, settings.Domain);
        using var netCdf = NetCdfFile.Open(path, file);
        return WrfFile.Read(netCdf, file, settings.Domain);
    }

    private static string[] Text(string file, Origin namedAt, InputFiles files)
    {
        byte[] bytes = files.Read(file, namedAt, Limits.RecipeBytes);
        return NetCdfFile.IsOne(bytes)
            ? throw new InputException(
                namedAt,
                $"{Wording.Quote(file)} is a netCDF file, and a GRIDDESC is text. Name the GRIDDESC that MCIP wrote, or give a WRF file with the key \"wrf\"."
            )
            : TextDecoding.OfCodes(bytes).Split(["\r\n", "\r", "\n"], StringSplitOptions.None);
    }
}

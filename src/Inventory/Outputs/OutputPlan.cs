using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Formats.NetCdf;
using Inventory.Gridding;

namespace Inventory.Outputs;

/// <summary>The files that a recipe asks for, the slowest first.</summary>
internal static class OutputPlan
{
    public static List<Output> Of(Compilation inventory)
    {
        var (settings, field, ledger) = (inventory.Settings.Output, inventory.Field, inventory.Ledger);
        bool parquet = settings.Formats.Contains("parquet"),
            netcdf = settings.Formats.Contains("netcdf");
        string Title(Layer layer) =>
            $"{inventory.Settings.Name}: emissions of {(layer.Sector.IsNone ? "all sectors" : layer.Sector.Text)} in {inventory.Settings.Year}";
        Output NetCdf(string name, Layer layer) =>
            new(name, layer, (stream, tiles) =>
                GridNetCdf.Write(
                    stream,
                    field,
                    tiles,
                    Title(layer),
                    inventory.Settings.Year,
                    $"Inventory {Product.Version}"
                )
            );

        bool fills = inventory.Settings.Activity.Fill.Count > 0;
        var outputs = new List<Output>();
        if (settings.Formats.Contains("geojson"))
        {
            outputs.Add(new("grid.geojson", field.Total, (stream, tiles) => GridGeoJson.Write(stream, field, tiles)));
            outputs.Add(
                new("regions.geojson", null, (stream, _) => RegionsGeoJson.Write(stream, inventory.Regions, ledger))
            );
        }
        if (settings.Formats.Contains("geoparquet"))
        {
            outputs.Add(
                new("grid.geoparquet", field.Total, (stream, tiles) =>
                    GridParquet.WriteWithShapes(stream, field, tiles)
                )
            );
            outputs.Add(
                new("regions.geoparquet", null, (stream, _) =>
                    RegionsGeoParquet.Write(stream, inventory.Regions, ledger)
                )
            );
        }
        if (settings.Formats.Contains("geotiff"))
            outputs.Add(
                new("grid.tif", field.Total, (stream, tiles) =>
                    GridGeoTiff.Write(stream, field, tiles, Title(field.Total))
                )
            );
        if (netcdf)
            outputs.Add(NetCdf("grid.nc", field.Total));
        if (parquet)
        {
            outputs.Add(new("grid.parquet", field.Total, (stream, tiles) => GridParquet.Write(stream, field, tiles)));
            outputs.Add(
                new("totals.parquet", null, (stream, _) =>
                    TotalsFiles.WriteParquet(stream, TotalsFiles.Rows(ledger), fills)
                )
            );
        }
        outputs.Add(
            new("totals.csv", null, (stream, _) => TotalsFiles.WriteCsv(stream, TotalsFiles.Rows(ledger), fills))
        );
        foreach (var layer in field.Sectors)
        {
            string sector = FileNames.Escape(layer.Sector.Text);
            if (parquet && settings.BySector)
                outputs.Add(
                    new($"grid_by_sector/sector={sector}/part-0.parquet", layer, (stream, tiles) =>
                        GridParquet.Write(stream, field, tiles)
                    )
                );
            if (netcdf && settings.BySector)
                outputs.Add(NetCdf($"netcdf_by_sector/grid_{sector}.nc", layer));
            if (outputs[^1].Layer != layer)
                outputs.Add(new(null, layer, (stream, tiles) => _ = tiles.Count()));
        }
        return outputs;
    }

    /// <summary>Refuses an output that would be too large to be of use, or that its format cannot hold.</summary>
    public static void CheckSize(Compilation inventory, ProblemList problems)
    {
        var settings = inventory.Settings.Output;
        if (
            settings.Formats.Contains("geojson")
            && inventory.Field.Total.CellsByRow().Sum(n => (long)n) is var cells and > Limits.GeoJsonCells
        )
            problems.Error(
                settings.Origin,
                $"grid.geojson would have about {cells:N0} cells, and the limit is {Limits.GeoJsonCells:N0}. Leave \"geojson\" out of `formats` under [output], or add {OptionNames.With("output.formats", "parquet")}."
            );

        if (settings.Formats.Contains("geotiff") && inventory.Field.Pollutants.Count == 0)
            problems.Error(
                settings.Origin,
                "grid.tif needs a pollutant, and no factor applies to any source. Add a factor, or leave \"geotiff\" out of `formats` under [output]."
            );
        var grid = inventory.Field.Grid;
        long most = NetCdfWriter.MostBytes / CfCoordinates.BytesPerCell(grid);
        if (settings.Formats.Contains("netcdf") && (long)grid.Columns * grid.Rows > most)
            problems.Error(
                settings.Origin,
                $"grid.nc would have {(long)grid.Columns * grid.Rows:N0} cells, and the format's 4 GiB for a variable allow {most:N0}. Use a coarser resolution, or \"geotiff\" in place of \"netcdf\" in `formats` under [output]."
            );
    }
}

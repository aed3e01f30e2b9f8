using Inventory.Formats.Tiff;
using Inventory.Gridding;

namespace Inventory.Outputs.Grids;

/// <summary>A band of doubles for each pollutant, in kg per cell.</summary>
internal static class GridGeoTiff
{
    public static void Write(
        Stream stream,
        EmissionField field,
        IEnumerable<Tile> tiles,
        string title,
        long bigAbove = TiffBandWriter.MostClassicBytes
    )
    {
        var grid = field.Grid;
        using var bands = new TiffBandWriter(stream, grid.Columns, grid.Rows, field.Pollutants.Count);
        WriteTiles(bands, field, tiles);

        var tags = bands.Finish(bigAbove);
        GdalMetadataTag.Add(tags, title, field.Pollutants.Select(pollutant => pollutant.Name), unit: "kg");
        GeoTiffKeys.Add(tags, grid);
        tags.Write(stream);
    }

    /// <summary>The grid counts its rows from the south, and the image from the north.</summary>
    private static void WriteTiles(TiffBandWriter bands, EmissionField field, IEnumerable<Tile> tiles)
    {
        int lastRow = field.Grid.Rows - 1;
        var rows = new DenseRows(field.Grid.Columns);
        foreach (var tile in tiles)
        {
            for (int band = 0; band < field.Pollutants.Count; band++)
                rows.Each(tile, tile[band].Span, (row, kg) => bands.WriteRow(band, lastRow - row, kg));
        }
    }
}

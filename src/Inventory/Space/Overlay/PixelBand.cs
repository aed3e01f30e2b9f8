namespace Inventory.Space.Overlay;

/// <summary>Some rows of a raster that have been read, each over the same columns, from south to north.</summary>
internal sealed record PixelBand(double[] Values, int FirstRow, int Rows, int FirstColumn, int Columns)
{
    /// <summary>The first row beyond the band.</summary>
    public int EndRow => FirstRow + Rows;

    /// <summary>The values of one of the raster's rows, from <see cref="FirstColumn"/> on.</summary>
    public ReadOnlySpan<double> ValuesOf(int row) => Values.AsSpan((row - FirstRow) * Columns, Columns);
}

namespace Inventory.Formats.Tiff;

/// <summary>The pixels across and down an image, and the samples in each pixel.</summary>
internal sealed record TiffImageSize(int Width, int Height, int Bands);

namespace Inventory.Formats.Tiff;

/// <summary>Values of <see cref="TiffTag.Predictor"/>: what was done to each line before it was compressed.</summary>
internal enum TiffPredictor
{
    None = 1,
    Horizontal = 2,
    FloatingPoint = 3,
}

using Inventory.Quantities;

namespace Inventory.Fuels;

/// <summary>How much there is of one measure in a base unit of another, such as 20 MJ in a kg.</summary>
internal sealed record MeasureRatio(Measure From, Measure To, double Ratio);

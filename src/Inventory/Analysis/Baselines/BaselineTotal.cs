using Inventory.Quantities;

namespace Inventory.Analysis.Baselines;

/// <summary>One pollutant of one sector in one region.</summary>
internal sealed record BaselineTotal(TotalKey Key, Figure Kg);

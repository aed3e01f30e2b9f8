using Inventory.Quantities;

namespace Inventory.Analysis.Baselines;

internal sealed record BaselineTotal(string Region, string Sector, string Pollutant, Figure Kg);

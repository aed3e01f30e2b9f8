using Inventory.Quantities;

namespace Inventory.Measurement;

/// <summary>A row that gives one species over another: a ratio such as CH4/CO, or a share of PM2.5.</summary>
internal sealed record StatedRatio(Pollutant Species, Pollutant Parent, Observation Row);

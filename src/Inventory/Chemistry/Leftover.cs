using Inventory.Quantities;

namespace Inventory.Chemistry;

/// <summary>
/// Mass of a pollutant that is in no species of its own. It is counted if some other pollutant's species hold it.
/// </summary>
internal readonly record struct Leftover(Pollutant Pollutant, string Reason, bool IsCounted)
{
    public UnmappedMass Weighing(double kg) => new(Pollutant.Name, kg, Reason) { IsCounted = IsCounted };
}

using Inventory.Sources;
using Inventory.Space.Proxies;

namespace Inventory.Gridded;

/// <summary>The gridded inventories as emissions of known mass, and where those that have any mass lie.</summary>
internal sealed record Regridded(List<GivenEmission> Emissions, Dictionary<GivenEmission, Portion> Portions)
{
    public static Regridded None => new([], []);
}

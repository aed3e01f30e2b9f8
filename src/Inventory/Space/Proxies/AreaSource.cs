using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Space.Regions;

namespace Inventory.Space.Proxies;

/// <summary>What a sector emits in a region apart from its points, and so by its proxies.</summary>
/// <param name="Sector">Whose proxies it follows.</param>
/// <param name="Region">With its shape.</param>
/// <param name="MassOfShare">A share of its emissions, as the subject of a warning.</param>
internal sealed record AreaSource(Name Sector, Region Region, Func<double, Concern> MassOfShare);

using Inventory.Quantities;

namespace Inventory.Export.Smoke;

/// <summary>A source as SMOKE tells it apart.</summary>
/// <param name="Region">Five digits.</param>
/// <param name="Scc">Its source classification code.</param>
/// <param name="Position">Null for a nonpoint source.</param>
/// <param name="Height">Of a point source's release, in metres.</param>
internal readonly record struct Ff10Source(string Region, string Scc, LonLat? Position, double? Height);

namespace Inventory.Space.Projections;

/// <summary>
/// All that the inverse of a <see cref="GridProjection"/> needs, besides its kind and central meridian.
/// </summary>
/// <param name="Sign">-1 for a cone or a polar plane of the south, and otherwise 1.</param>
/// <param name="N">The cone constant.</param>
/// <param name="C">The scale constant, in metres.</param>
/// <param name="X0">Metres from the central meridian to the grid's origin.</param>
/// <param name="Y0">Metres from the apex, or from Mercator's equator, to the grid's origin.</param>
internal sealed record ProjectionConstants(double Sign, double N, double C, double X0, double Y0);

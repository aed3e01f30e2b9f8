namespace Inventory.Chemistry;

internal enum SpeciesKind
{
    /// <summary>One compound, or one part of the particles.</summary>
    Explicit,

    /// <summary>
    /// It stands for several compounds, so a measurement of one does not replace a profile's share of it.
    /// </summary>
    Lumped,

    /// <summary>It repeats mass that is in other species, and stays out of totals.</summary>
    Tracer,
}

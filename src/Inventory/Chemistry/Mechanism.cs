using Inventory.Quantities;

namespace Inventory.Chemistry;

/// <summary>A model's emitted species, and the pollutants that each is made from.</summary>
/// <param name="Name">Of the built-in table, or of the user's file without its ending.</param>
/// <param name="Model">cmaq, wrfchem or hemco; blank for any.</param>
/// <param name="EmissOpt">WRF-Chem's emiss_opt.</param>
/// <param name="Species">In the table's order.</param>
/// <param name="Kinds">Of each species.</param>
/// <param name="Yields">Of each pollutant.</param>
/// <param name="Copies">Tracers that are a multiple of another species.</param>
internal sealed record Mechanism(
    string Name,
    string Model,
    int? EmissOpt,
    List<Species> Species,
    List<SpeciesKind> Kinds,
    ILookup<Pollutant, Yield> Yields,
    List<(int Of, Yield Tracer)> Copies
)
{
    /// <summary>-1 if there is none. Capitals do not matter.</summary>
    public int IndexOf(string name) => Species.FindIndex(s => s.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether the pollutant's mass arrives in a species; a tracer does not count.</summary>
    public bool Takes(Pollutant pollutant) => Yields[pollutant].Any(y => Kinds[y.Species] != SpeciesKind.Tracer);

    /// <summary>The pollutant that a species is, if it is just one.</summary>
    public Pollutant? PollutantOf(int species) =>
        species >= 0
        && Kinds[species] == SpeciesKind.Explicit
        && Yields.Where(p => p.Any(y => y.Species == species)).ToList() is [var only]
            ? only.Key
            : null;
}

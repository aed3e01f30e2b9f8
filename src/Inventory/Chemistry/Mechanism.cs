using Inventory.Quantities;

namespace Inventory.Chemistry;

/// <summary>A model's emitted species, and the pollutants that each is made from.</summary>
/// <param name="Name">Of the built-in table, or of the user's file without its ending.</param>
/// <param name="Model">The name of an <see cref="ExportModel"/> in lower case; blank for any.</param>
/// <param name="EmissOpt">The table's emiss_opt, by which the model knows this set of species.</param>
/// <param name="Species">In the table's order.</param>
/// <param name="Yields">Of each pollutant.</param>
/// <param name="Copies">Tracers that are a multiple of another species.</param>
internal sealed record Mechanism(
    string Name,
    string Model,
    int? EmissOpt,
    List<Species> Species,
    ILookup<Pollutant, Yield> Yields,
    List<TracerCopy> Copies
)
{
    /// <inheritdoc cref="Chemistry.Species.IndexIn"/>
    public int? IndexOf(string name) => Chemistry.Species.IndexIn(Species, name);

    /// <summary>Whether the pollutant's mass arrives in a species; a tracer does not count.</summary>
    public bool Takes(Pollutant pollutant) => Yields[pollutant].Any(yield => !Species[yield.Species].IsTracer);

    public bool IsCopy(int species) => Copies.Exists(copy => copy.Tracer == species);

    /// <summary>The pollutant that a species is, if it is just one.</summary>
    public Pollutant? PollutantOf(int? species)
    {
        if (species is not { } index || Species[index].Kind != SpeciesKind.Explicit)
            return null;

        var feeding = Yields.Where(yields => yields.Any(yield => yield.Species == index)).ToList();
        return feeding.Count == 1 ? feeding[0].Key : null;
    }
}

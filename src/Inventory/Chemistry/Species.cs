using Inventory.Quantities;

namespace Inventory.Chemistry;

/// <summary>An emitted species of a mechanism. Its amounts are moles if it is a gas, and otherwise grams.</summary>
/// <param name="Name">As the mechanism spells it, without any prefix that a model's files add.</param>
/// <param name="IsGas">Whether it is counted in moles.</param>
/// <param name="MolarMass">The mechanism's g/mol; 1 for particles.</param>
internal sealed record Species(string Name, bool IsGas, double MolarMass)
{
    public SpeciesKind Kind { get; init; }

    public bool IsTracer => Kind == SpeciesKind.Tracer;

    /// <summary>Null if there is none of this name. Capitals do not matter, except that Co is not CO.</summary>
    public static int? IndexIn(List<Species> species, string name)
    {
        int index = species.FindIndex(one => PollutantSpelling.AreAlike(one.Name, name));
        return index < 0 ? null : index;
    }
}

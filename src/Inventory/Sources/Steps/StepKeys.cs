using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Sources.Steps;

internal static class StepKeys
{
    /// <summary>In a step, this technology matches only the sources that state none.</summary>
    public static Name NoTechnology { get; } = Name.Of("(none)");

    /// <summary>The key of a source as the rows of a step see it.</summary>
    public static Key AsMatched(this Key key) => key with { Technology = key.Technology.Or(NoTechnology) };

    /// <summary>The reverse of <see cref="AsMatched"/>.</summary>
    public static Key AsStated(this Key key) =>
        key.Technology == NoTechnology ? key with { Technology = Name.None } : key;
}

namespace Inventory.Recipes;

/// <summary>Factors that are fully correlated. An empty list matches all.</summary>
/// <param name="Sets">Library sets, or files as the recipe names them.</param>
/// <param name="Fuels">As the factor rows have them.</param>
/// <param name="Technologies">Likewise.</param>
/// <param name="Pollutants">Under any spelling.</param>
/// <param name="AcrossPollutants">Whether different pollutants move together too.</param>
/// <param name="Origin">Of the entry.</param>
internal sealed record CorrelationSettings(
    List<string> Sets,
    List<string> Fuels,
    List<string> Technologies,
    List<string> Pollutants,
    bool AcrossPollutants,
    Origin Origin
)
{
    /// <summary>From the section [uncertainty].</summary>
    public static List<CorrelationSettings> Read(Section section) =>
        section.Inners("correlated", ReadOne, shorthand: "sets");

    private static CorrelationSettings ReadOne(Section section) =>
        new(
            section.Texts("sets"),
            section.Texts("fuels"),
            section.Texts("technologies"),
            section.Texts("pollutants"),
            section.Flag("across_pollutants", fallback: false),
            section.Origin
        );
}

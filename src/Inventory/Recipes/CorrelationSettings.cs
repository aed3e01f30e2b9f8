namespace Inventory.Recipes;

/// <summary>Factors, or activity rows, that are fully correlated. An empty list matches all.</summary>
/// <param name="Sets">Library sets, or files as the recipe names them.</param>
/// <param name="Fuels">As the rows have them.</param>
/// <param name="Technologies">Likewise.</param>
/// <param name="Origin">Of the entry.</param>
internal sealed record CorrelationSettings(
    List<string> Sets,
    List<string> Fuels,
    List<string> Technologies,
    Origin Origin
)
{
    public bool IsOfActivity { get; private init; }

    /// <summary>Of factors, under any spelling.</summary>
    public List<string> Pollutants { get; private init; } = [];

    /// <summary>Whether the factors of different pollutants move together too.</summary>
    public bool AcrossPollutants { get; private init; }

    /// <summary>Of activity rows.</summary>
    public List<string> Sectors { get; private init; } = [];

    /// <summary>Of activity rows: ids, or groups of regions.</summary>
    public List<string> Regions { get; private init; } = [];

    /// <summary>From the section [uncertainty].</summary>
    public static List<CorrelationSettings> Read(Section section) =>
        [
            .. section.Inners("correlated", ReadFactors, shorthand: "sets"),
            .. section.Inners("correlated_activity", ReadActivity, shorthand: "files"),
        ];

    private static CorrelationSettings ReadFactors(Section section) =>
        new(section.Texts("sets"), section.Texts("fuels"), section.Texts("technologies"), section.Origin)
        {
            Pollutants = section.Texts("pollutants"),
            AcrossPollutants = section.Flag("across_pollutants", fallback: false),
        };

    private static CorrelationSettings ReadActivity(Section section) =>
        new(section.Texts("files"), section.Texts("fuels"), section.Texts("technologies"), section.Origin)
        {
            IsOfActivity = true,
            Sectors = section.Texts("sectors"),
            Regions = section.Texts("regions"),
        };
}

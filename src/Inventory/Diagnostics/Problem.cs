namespace Inventory;

/// <summary>Something wrong or doubtful in the inputs.</summary>
/// <param name="Severity">Whether it stops the work.</param>
/// <param name="Origin">Where it stands.</param>
/// <param name="Message">The cause, then the remedy.</param>
public sealed record Problem(Severity Severity, Origin Origin, string Message)
{
    /// <summary>The lasting name of a warning's kind, such as <c>missing-factor</c>. Empty for an error.</summary>
    public string Code { get; init; } = "";

    /// <summary>The emission that a warning is about, where that is known.</summary>
    public Stake? Stake { get; init; }

    /// <summary>The reason that the recipe gives for accepting a warning; null if it does not accept it.</summary>
    public string? Accepted { get; init; }

    /// <summary>
    /// For example: <c>coal.csv, line 14, column region: "Neimenggu" is not in provinces.geojson.</c>
    /// </summary>
    public override string ToString() => string.IsNullOrEmpty(Origin.File) ? Message : $"{Origin}: {Message}";
}

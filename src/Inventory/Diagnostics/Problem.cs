namespace Inventory;

/// <summary>Something wrong or doubtful in the inputs.</summary>
/// <param name="Severity">Whether it stops the work.</param>
/// <param name="Origin">Where it stands.</param>
/// <param name="Message">The cause, then the remedy.</param>
public sealed record Problem(Severity Severity, Origin Origin, string Message)
{
    /// <summary>
    /// For example: <c>coal.csv, line 14, column region: "Neimenggu" is not in provinces.geojson.</c>
    /// </summary>
    public override string ToString() => string.IsNullOrEmpty(Origin.File) ? Message : $"{Origin}: {Message}";
}

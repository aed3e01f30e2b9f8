namespace Inventory;

/// <summary>What to write for a model.</summary>
/// <param name="Model">Sets the format, the units and the default mechanism.</param>
public sealed record ExportOptions(ExportModel Model)
{
    /// <summary>The first day, in UTC; null for 1 January of the inventory year.</summary>
    public DateOnly? Start { get; init; }

    /// <summary>Null for up to the end of the first day's year.</summary>
    public int? Days { get; init; }

    /// <summary>A built-in mechanism, or a table of one's own; null for the recipe's or the model's default.</summary>
    public string? Mechanism { get; init; }

    /// <summary>For HEMCO; the other models are hourly.</summary>
    public ExportFrequency Frequency { get; init; }

    /// <summary>
    /// WRF-Chem's io_style_emissions: 2 for dated files, 1 for one day that is the mean of all the days asked for.
    /// </summary>
    public int WrfStyle { get; init; } = 2;

    /// <summary>WRF's nocolons: underscores for the colons in file names. Always so on Windows.</summary>
    public bool NoColons { get; init; }
}

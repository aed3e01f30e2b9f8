namespace Inventory;

/// <summary>What a record of a HEMCO file is the mean of.</summary>
public enum ExportFrequency
{
    /// <summary>A file for each day.</summary>
    Hourly,

    /// <summary>A file of twelve records for each year.</summary>
    Monthly,

    /// <summary>A file of one record for each year.</summary>
    Annual,
}

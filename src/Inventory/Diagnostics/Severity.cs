namespace Inventory;

/// <summary>Whether a problem stops the work.</summary>
public enum Severity
{
    /// <summary>The work goes on, and the run's record keeps the message.</summary>
    Warning,

    /// <summary>Nothing is written until the input is mended.</summary>
    Error,
}

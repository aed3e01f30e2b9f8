namespace Inventory;

/// <summary>How far a run has come.</summary>
/// <param name="Stage">A word such as "reading" or "writing".</param>
/// <param name="Fraction">Of this stage, from 0 to 1.</param>
public readonly record struct RunProgress(string Stage, double Fraction);

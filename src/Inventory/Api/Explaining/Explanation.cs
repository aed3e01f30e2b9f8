namespace Inventory;

/// <summary>A number, and every chain of inputs that adds to it.</summary>
/// <param name="Pollutant">By its usual name.</param>
/// <param name="Kg">The sum of the chains.</param>
/// <param name="Cell">Null unless a place was asked for.</param>
/// <param name="Chains">The largest first.</param>
public sealed record Explanation(string Pollutant, double Kg, ExplainedCell? Cell, IReadOnlyList<Chain> Chains)
{
    /// <summary>Whether the sum leaves out sources that are NE or C.</summary>
    public bool IsPartial { get; init; }
}

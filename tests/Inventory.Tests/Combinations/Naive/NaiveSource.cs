namespace Inventory.Tests.Combinations;

/// <summary>Activity on its way through the steps.</summary>
internal sealed record NaiveSource(Keys Keys, Quantity Amount, Basis Basis)
{
    public bool IsPoint { get; init; }
    public bool IsFilled { get; init; }

    /// <summary>The product of its steps' fuel_use, which the amount does not yet hold.</summary>
    public double FuelUse { get; init; } = 1;

    /// <summary>For each control step, the share that its rows leave of the pollutants that they name.</summary>
    public IReadOnlyList<Dictionary<string, double>> Controls { get; init; } = [];
}

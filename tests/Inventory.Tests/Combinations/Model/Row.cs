namespace Inventory.Tests.Combinations;

/// <summary>A row of any table. Each kind of table fills the members that it has columns for.</summary>
internal sealed record Row(Keys Keys)
{
    /// <summary>The value, share or efficiency. It has no meaning beside a notation key.</summary>
    public double Value { get; init; }
    public string Notation { get; init; } = "";
    public string Unit { get; init; } = "";
    public double? Sd { get; init; }
    public Site? Site { get; init; }
    public string ToFuel { get; init; } = "";
    public string ToTechnology { get; init; } = "";
    public double? FuelUse { get; init; }
    public string Equal { get; init; } = "";
    public string Controls { get; init; } = "";
    public string Pollutant { get; init; } = "";
    public double? Reach { get; init; }
    public string Sample { get; init; } = "";
    public string Use { get; init; } = "";
    public string Property { get; init; } = "";

    public bool IsNumber => Notation == "";
}

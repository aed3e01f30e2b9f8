namespace Inventory.Tests.Combinations;

/// <summary>The key columns of a row. Empty text, like no year, is a blank cell.</summary>
internal sealed record Keys(
    string Region = "",
    int? Year = null,
    string Sector = "",
    string Fuel = "",
    string Technology = ""
)
{
    public Keys Undated => this with { Year = null };
}

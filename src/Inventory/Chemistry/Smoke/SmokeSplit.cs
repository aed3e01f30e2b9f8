using Inventory.Accounting;

namespace Inventory.Chemistry.Smoke;

/// <summary>A line of GSPRO.</summary>
internal sealed record SmokeSplit(string Profile, string Pollutant, ProfileShare Share, Origin Origin, RowId Row);

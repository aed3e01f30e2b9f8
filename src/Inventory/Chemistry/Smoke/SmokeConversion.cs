using Inventory.Accounting;

namespace Inventory.Chemistry.Smoke;

/// <summary>A line of GSCNV: the grams of TOG for a gram of VOC.</summary>
internal sealed record SmokeConversion(string Profile, double TogPerVoc, RowId Row);

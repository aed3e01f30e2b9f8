using Inventory.Accounting;

namespace Inventory.Chemistry.Smoke;

/// <summary>A line of GSREF. Its codes have no leading zeros, so one that matches anything is blank.</summary>
internal sealed record SmokeReference(
    string Scc,
    string Profile,
    string Pollutant,
    string Region,
    double? Weight,
    Origin Origin,
    RowId Row
);

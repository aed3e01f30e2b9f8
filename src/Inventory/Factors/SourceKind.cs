using Inventory.Keys;
using Inventory.Quantities;
using Inventory.Sources;
using Inventory.Sources.Steps;

namespace Inventory.Factors;

/// <summary>All that the choice of factors can tell apart about a source. Sources of one kind share rates.</summary>
internal readonly record struct SourceKind(
    Key Key,
    Measure Measure,
    Controls? Controls = null,
    FuelUse? FuelUse = null
);

namespace Inventory.Diagnostics;

/// <summary>The sources that a warning is about. Their mass is known only later, when the ledger is.</summary>
internal abstract record Concern;

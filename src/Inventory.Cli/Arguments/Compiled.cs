namespace Inventory.Cli.Arguments;

/// <summary>An inventory, and what a command has made of it.</summary>
internal sealed record Compiled<T>(EmissionInventory Inventory, T Result);

namespace Inventory.Analysis.Baselines;

/// <summary>An emitting cell, with the hash that gives it its signs and the block that it lies in.</summary>
internal readonly record struct PatternCell(int Column, int Row, ushort Hash, byte Block);

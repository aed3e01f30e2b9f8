namespace Inventory.Cli.Arguments;

/// <summary>One of the parts that an export's files are divided into.</summary>
/// <param name="Number">From 1.</param>
/// <param name="Count">How many parts there are.</param>
internal sealed record ExportPart(int Number, int Count);

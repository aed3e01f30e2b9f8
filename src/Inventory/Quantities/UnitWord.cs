namespace Inventory.Quantities;

/// <summary>A unit of one word, such as kg.</summary>
/// <param name="Spellings">The ways to write it, between bars.</param>
/// <param name="Scale">To the base unit of its measure.</param>
/// <param name="Measure">What it is an amount of.</param>
internal sealed record UnitWord(string Spellings, double Scale, Measure Measure);

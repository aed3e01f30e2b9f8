namespace Inventory;

/// <summary>One input row in a chain.</summary>
/// <param name="Kind">activity, split, scale, factor or control.</param>
/// <param name="Text">Its value as written, and how it was used.</param>
/// <param name="Multiplier">Its value in base units (kg, MJ); null for a notation key.</param>
/// <param name="Origin">Its file and line.</param>
/// <param name="Citation">Its source column.</param>
public sealed record Link(string Kind, string Text, double? Multiplier, Origin Origin, string Citation);

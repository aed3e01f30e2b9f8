namespace Inventory.Quantities;

/// <summary>The text is a unit, but people mean different things by it.</summary>
internal sealed class AmbiguousUnitException(string message) : FormatException(message);

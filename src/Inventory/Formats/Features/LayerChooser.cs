namespace Inventory.Formats.Features;

/// <summary>Gives one of the names of a file's layers, or throws an <see cref="InputException"/>.</summary>
internal delegate string LayerChooser(List<string> names);

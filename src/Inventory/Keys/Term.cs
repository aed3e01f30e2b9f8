namespace Inventory.Keys;

/// <summary>A word of the library, its other spellings, and the word that it is a kind of, if any.</summary>
internal sealed record Term(string Name, string[] Aliases, string Broader);

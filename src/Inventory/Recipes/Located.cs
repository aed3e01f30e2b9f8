namespace Inventory.Recipes;

/// <summary>A value that is checked later, against other files, and so keeps its place in the recipe.</summary>
internal readonly record struct Located<T>(T Value, Origin Origin);

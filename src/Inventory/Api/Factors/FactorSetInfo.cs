namespace Inventory;

/// <summary>A named set of factors.</summary>
/// <param name="Name">What <c>library</c> in a recipe calls it; <c>name@version</c> for an imported set.</param>
/// <param name="Title">What it covers, or the file that it was imported from.</param>
/// <param name="Citation">The publication, or the time of import and the file's SHA-256.</param>
/// <param name="Caveats">What to know before using it.</param>
public sealed record FactorSetInfo(string Name, string Title, string Citation, string Caveats);

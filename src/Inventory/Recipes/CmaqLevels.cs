namespace Inventory.Recipes;

/// <summary>A vertical grid as the header of an I/O API file gives it.</summary>
/// <param name="Type">VGTYP.</param>
/// <param name="Top">VGTOP.</param>
/// <param name="Levels">VGLVLS: the ground, and then the top of each layer.</param>
internal sealed record CmaqLevels(int Type, double Top, List<double> Levels);

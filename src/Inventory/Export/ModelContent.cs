using Inventory.Chemistry;
using Inventory.Space.Grids;

namespace Inventory.Export;

/// <summary>What all files of one export have in common.</summary>
/// <param name="Name">The inventory's.</param>
/// <param name="Field">What is released.</param>
/// <param name="Species">In the order of the field's amounts.</param>
/// <param name="Fingerprint">A hash of all inputs and options. Each file carries it, which tells a later run that the file is ours, and whether it is current.</param>
internal sealed record ModelContent(string Name, ReleaseField Field, IReadOnlyList<Species> Species, string Fingerprint)
{
    public const string FingerprintAttribute = "inventory_fingerprint";

    public Grid Grid => Field.Grid;
}

using Inventory.Chemistry;
using Inventory.Space.Grids;

namespace Inventory.Export;

/// <summary>What all files of one export have in common.</summary>
/// <param name="Name">The inventory's.</param>
/// <param name="Speciation">The mechanism and its species.</param>
/// <param name="Field">What is released.</param>
/// <param name="Days">That the files are to cover.</param>
/// <param name="Fingerprint">
/// A hash of all inputs and options. Each file carries it, which tells a later export that the file is ours,
/// and whether it is current.
/// </param>
internal sealed record ModelContent(
    string Name,
    Speciation Speciation,
    ReleaseField Field,
    ExportDays Days,
    string Fingerprint
)
{
    public const string FingerprintAttribute = "inventory_fingerprint";

    /// <summary>In the order of the field's amounts.</summary>
    public IReadOnlyList<Species> Species => Speciation.Species;

    public Grid Grid => Field.Grid;
}

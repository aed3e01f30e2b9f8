namespace Inventory.Quantities;

/// <summary>
/// The reporting conventions' reasons for having no number. Their order matters: a sum of two keys is the earlier.
/// </summary>
internal enum Notation
{
    None,

    /// <summary>Not estimated.</summary>
    NE,

    /// <summary>Confidential.</summary>
    C,

    /// <summary>Included elsewhere.</summary>
    IE,

    /// <summary>Not applicable.</summary>
    NA,

    /// <summary>Not occurring.</summary>
    NO,

    /// <summary>Below the detection limit. Only a factor can be; its emission is NE.</summary>
    BDL,
}

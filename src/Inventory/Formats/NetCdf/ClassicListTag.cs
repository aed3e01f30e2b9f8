namespace Inventory.Formats.NetCdf;

/// <summary>The word that starts a list in the header of a classic file.</summary>
internal enum ClassicListTag
{
    /// <summary>Stands for any tag when the list is empty.</summary>
    Absent = 0,
    Dimensions = 10,
    Variables = 11,
    Attributes = 12,
}

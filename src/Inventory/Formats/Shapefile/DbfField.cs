namespace Inventory.Formats.Shapefile;

/// <summary>A column of a dBASE table.</summary>
/// <param name="NameBytes">In the table's encoding, with their padding.</param>
/// <param name="Type">The letter that dBASE has for its values.</param>
/// <param name="Offset">From the start of a row, in bytes.</param>
/// <param name="Width">In bytes.</param>
internal sealed record DbfField(ReadOnlyMemory<byte> NameBytes, char Type, int Offset, int Width)
{
    public bool IsText => Type == 'C';

    public bool IsNumber => Type is 'N' or 'F';
}

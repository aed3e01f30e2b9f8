using System.Runtime.Intrinsics;

namespace Inventory.Space.Rasters;

/// <summary>Finds where words start, a vector of bytes at a time. Any byte up to the blank parts two words.</summary>
internal struct AsciiWordScanner
{
    /// <summary>The bytes that one step looks at.</summary>
    public const int Width = 16;

    /// <summary>1 if the last step ended within a word.</summary>
    private uint _carry;

    /// <summary>Of the bytes that follow the last step's, a bit for each at which a word starts.</summary>
    public uint NextStarts(ReadOnlySpan<byte> text)
    {
        var aboveBlank = Vector128.GreaterThan(Vector128.Create(text), Vector128.Create((byte)' '));
        uint inWord = aboveBlank.ExtractMostSignificantBits();
        uint afterWordByte = (inWord << 1) | _carry;
        _carry = inWord >> (Width - 1);
        return inWord & ~afterWordByte;
    }
}

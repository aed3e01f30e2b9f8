using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Inventory.Formats.Text;

/// <summary>Joins pieces of UTF-8 in one buffer, which is reused.</summary>
internal sealed class Utf8Builder
{
    /// <summary>Bytes enough for any double.</summary>
    public const int LongestNumber = 32;

    private byte[] _bytes = new byte[1 << 12];
    private int _length;

    /// <summary>Valid until the next change.</summary>
    public ReadOnlySpan<byte> Text => _bytes.AsSpan(0, _length);

    /// <summary>A piece that is formatted once, to be put many times.</summary>
    public static byte[] Piece(FormattableString text) => Encoding.UTF8.GetBytes(FormattableString.Invariant(text));

    public void Clear() => _length = 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Utf8Builder Put(ReadOnlySpan<byte> text)
    {
        if (_length + text.Length > _bytes.Length)
            Array.Resize(ref _bytes, 2 * (_length + text.Length));

        text.CopyTo(_bytes.AsSpan(_length));
        _length += text.Length;
        return this;
    }

    /// <summary>With the fewest digits that read back to the same bits.</summary>
    public Utf8Builder Put(double number)
    {
        Span<byte> text = stackalloc byte[LongestNumber];
        number.TryFormat(text, out int length, default, CultureInfo.InvariantCulture);
        return Put(text[..length]);
    }
}

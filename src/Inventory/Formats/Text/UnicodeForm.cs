using System.Text;

namespace Inventory.Formats.Text;

/// <summary>UTF-8, UTF-16 or UTF-32 as one file has it.</summary>
/// <param name="Encoding">Throws on invalid bytes.</param>
/// <param name="MarkBytes">The length of the byte-order mark that comes before the text.</param>
internal sealed record UnicodeForm(Encoding Encoding, int MarkBytes)
{
    private const int SampleBytes = 2000;

    public static UnicodeForm PlainUtf8 { get; } = new(new UTF8Encoding(false, throwOnInvalidBytes: true), 0);

    /// <summary>By the byte-order mark or, for UTF-16 without one, by where the zero bytes stand.</summary>
    public static UnicodeForm? ShownBy(byte[] bytes) =>
        bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => new(PlainUtf8.Encoding, 3),
            [0xFF, 0xFE, 0, 0, ..] => new(Utf32(bigEndian: false), 4),
            [0, 0, 0xFE, 0xFF, ..] => new(Utf32(bigEndian: true), 4),
            [0xFF, 0xFE, ..] => new(Utf16(bigEndian: false), 2),
            [0xFE, 0xFF, ..] => new(Utf16(bigEndian: true), 2),
            _ => UnmarkedUtf16(bytes),
        };

    /// <summary>In UTF-16 an ASCII character has one zero byte, which comes first in big-endian order.</summary>
    private static UnicodeForm? UnmarkedUtf16(byte[] bytes)
    {
        int sampled = Math.Min(bytes.Length, SampleBytes);
        int zerosFirstOverSecond = 0;
        for (int i = 0; i < sampled; i++)
        {
            if (bytes[i] == 0)
                zerosFirstOverSecond += i % 2 == 0 ? 1 : -1;
        }

        bool isLopsided = Math.Abs(zerosFirstOverSecond) * 10 > sampled;
        return isLopsided ? new UnicodeForm(Utf16(bigEndian: zerosFirstOverSecond > 0), 0) : null;
    }

    private static UnicodeEncoding Utf16(bool bigEndian) =>
        new(bigEndian, byteOrderMark: false, throwOnInvalidBytes: true);

    private static UTF32Encoding Utf32(bool bigEndian) =>
        new(bigEndian, byteOrderMark: false, throwOnInvalidCharacters: true);
}

using System.Globalization;
using System.Text;
using Inventory.Cli.Text;

namespace Inventory.Cli.Cluster;

/// <summary>
/// Text as bash reads it back. The result is one printable line, so it is safe in a comment and on a terminal too.
/// </summary>
internal static class Shell
{
    public static string Line(IEnumerable<string> words) => string.Join(' ', words.Select(Word));

    public static string Word(string text)
    {
        if (text.Length > 0 && text.All(IsPlain))
            return text;

        return ControlCharacters.AreIn(text) ? AnsiCQuoted(text) : SingleQuoted(text);
    }

    private static string SingleQuoted(string text) => $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    /// <summary>As $'...', within which \xHH stands for a byte.</summary>
    private static string AnsiCQuoted(string text) =>
        $"$'{string.Concat(Encoding.UTF8.GetBytes(text).Select(Escaped))}'";

    private static string Escaped(byte code)
    {
        char character = (char)code;
        return IsPlain(character) || character == ' '
            ? character.ToString()
            : @"\x" + code.ToString("x2", CultureInfo.InvariantCulture);
    }

    private static bool IsPlain(char character) =>
        char.IsAsciiLetterOrDigit(character) || "_-./=:,%+".Contains(character);
}

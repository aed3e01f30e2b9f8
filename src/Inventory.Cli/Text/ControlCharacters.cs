using System.Globalization;

namespace Inventory.Cli.Text;

/// <summary>Characters that a terminal obeys instead of showing them.</summary>
internal static class ControlCharacters
{
    public static bool AreIn(string text) => text.Any(IsControl);

    /// <summary>The text with each of them as \uXXXX.</summary>
    public static string SpelledOut(string text) => AreIn(text) ? string.Concat(text.Select(Spelling)) : text;

    private static string Spelling(char character) =>
        IsControl(character)
            ? string.Create(CultureInfo.InvariantCulture, $"\\u{(int)character:x4}")
            : character.ToString();

    private static bool IsControl(char character) => char.IsControl(character) || SetsDirection(character);

    /// <summary>Unicode's bidirectional embeddings, overrides and isolates.</summary>
    private static bool SetsDirection(char character) =>
        character is (>= '\u202a' and <= '\u202e') or (>= '\u2066' and <= '\u2069');
}

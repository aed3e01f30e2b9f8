using Inventory.Diagnostics;

namespace Inventory.Space.Projections;

/// <summary>Reads the brackets, commas and quotes of well-known text, whatever its keywords mean.</summary>
internal sealed class WktParser(string text)
{
    private int _at;

    /// <summary>Whatever follows the first element is not looked at.</summary>
    public static WktElement Parse(string text)
    {
        var parser = new WktParser(text);
        return parser.ReadElement(parser.ReadWord(), depth: 0);
    }

    /// <summary>From the bracket after its keyword to just beyond the one that closes it.</summary>
    private WktElement ReadElement(string keyword, int depth)
    {
        if (text[_at] != '[' || depth > Limits.Nesting)
            throw new FormatException("it is not valid WKT");

        var element = new WktElement(keyword.ToUpperInvariant());
        while (text[_at] != ']')
        {
            _at++;
            ReadMember(element, depth);
        }

        _at++;
        return element;
    }

    private void ReadMember(WktElement parent, int depth)
    {
        string word = ReadWord();
        if (text[_at] == '[')
        {
            parent.Children.Add(ReadElement(word, depth + 1));
            MoveToDelimiter();
        }
        else
        {
            parent.Values.Add(word.Trim('"'));
        }
    }

    private string ReadWord()
    {
        int start = _at;
        MoveToDelimiter();
        return text[start.._at].Trim();
    }

    /// <summary>To the next bracket or comma outside quotes.</summary>
    private void MoveToDelimiter()
    {
        bool inQuotes = false;
        for (; _at < text.Length; _at++)
        {
            if (text[_at] == '"')
                inQuotes = !inQuotes;
            else if (!inQuotes && text[_at] is '[' or ']' or ',')
                return;
        }
        throw new FormatException("its WKT is cut short");
    }
}

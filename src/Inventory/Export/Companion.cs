using System.Text;

namespace Inventory.Export;

/// <summary>A small file that goes with the data, such as a grid's description or lines for a namelist.</summary>
internal sealed record Companion(string Name, Action<Stream> Write)
{
    /// <summary>The same bytes in any culture and on any system.</summary>
    public static Companion OfText(string name, FormattableString text)
    {
        string lines = FormattableString.Invariant(text).ReplaceLineEndings("\n") + "\n";
        return new Companion(name, stream => stream.Write(Encoding.UTF8.GetBytes(lines)));
    }
}

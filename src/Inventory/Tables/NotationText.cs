using Inventory.Quantities;

namespace Inventory.Tables;

internal static class NotationText
{
    /// <summary>Null if the text is no notation key.</summary>
    public static Notation? Read(string text)
    {
        if (text.Length > 3)
            return null;

        return Folding.Plain(text).ToUpperInvariant() switch
        {
            "NO" => Notation.NO,
            "NE" => Notation.NE,
            "NA" => Notation.NA,
            "IE" => Notation.IE,
            "C" => Notation.C,
            "BDL" => Notation.BDL,
            _ => null,
        };
    }
}

namespace Inventory.Recipes;

/// <summary>What a file cannot always say of itself. Null means that it is worked out, or refused if that would be a guess.</summary>
/// <param name="Encoding">A name such as gb18030.</param>
/// <param name="Decimal">'.' or ','.</param>
/// <param name="Symbols">What signs such as "-" stand for: a notation key or a number.</param>
internal sealed record Dialect(string? Encoding, char? Decimal, IReadOnlyDictionary<string, string> Symbols)
{
    public static Dialect None { get; } = new(null, null, new Dictionary<string, string>());

    public static Dialect Read(Section s) =>
        new(s.Text("encoding"), s.Choice("decimal", ".", ",")?[0], s.Inner("symbols", Pairs));

    public static Dictionary<string, string> Pairs(Section s) =>
        s.Keys.ToDictionary(key => key, key => s.Text(key) ?? "");

    public Dialect Over(Dialect general) =>
        new(
            Encoding ?? general.Encoding,
            Decimal ?? general.Decimal,
            Symbols.UnionBy(general.Symbols, s => s.Key).ToDictionary()
        );
}

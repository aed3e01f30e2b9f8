namespace Inventory.Recipes;

/// <summary>
/// What a file cannot always say of itself. Null means that it is worked out, or refused if that would be a guess.
/// </summary>
/// <param name="Encoding">A name such as gb18030.</param>
/// <param name="Decimal">'.' or ','.</param>
/// <param name="Symbols">What signs such as "-" stand for: a notation key or a number.</param>
internal sealed record Dialect(string? Encoding, char? Decimal, IReadOnlyDictionary<string, string> Symbols)
{
    public static Dialect None { get; } = new(null, null, new Dictionary<string, string>());

    public static Dialect Read(Section section) =>
        new(section.Text("encoding"), section.Choice("decimal", ".", ",")?[0], section.Pairs("symbols"));

    /// <summary>This one, with the general one filling in what it does not say.</summary>
    public Dialect Over(Dialect general) =>
        new(
            Encoding ?? general.Encoding,
            Decimal ?? general.Decimal,
            Symbols.UnionBy(general.Symbols, symbol => symbol.Key).ToDictionary()
        );
}

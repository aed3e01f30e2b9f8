namespace Inventory.Keys;

/// <summary>
/// Leads from a user's names to those of the built-in sets. It is never applied to the user's own tables,
/// where "firewood" and "wood" may well be two fuels.
/// </summary>
internal sealed record Vocabulary(Terms Fuels, Terms Technologies)
{
    public static Vocabulary None { get; } = new(new Terms([]), new Terms([]));

    public Key Usual(Key key) =>
        key with
        {
            Fuel = Fuels.Usual(key.Fuel),
            Technology = Technologies.Usual(key.Technology),
        };

    /// <summary>The key in the usual names, then with ever broader technologies and fuels.</summary>
    public IEnumerable<Key> Widening(Key key)
    {
        foreach (var fuel in Fuels.Widening(key.Fuel))
        {
            foreach (var technology in Technologies.Widening(key.Technology))
                yield return key with
                {
                    Fuel = fuel,
                    Technology = technology,
                };
        }
    }
}

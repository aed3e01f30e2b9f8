namespace Inventory.Formats.NetCdf;

/// <summary>Variable names that CF and the models accept: an ASCII letter, then letters, digits and underscores.</summary>
internal static class NetCdfNames
{
    /// <summary>
    /// PM2.5 becomes PM2_5, and 1,3-butadiene X1_3_butadiene. A name that is legal and free stays as it is;
    /// one that would repeat another ends in _2, _3 and so on.
    /// </summary>
    /// <param name="names">Pollutants or sectors.</param>
    /// <param name="taken">The file's other variables and dimensions.</param>
    /// <param name="longest">In characters; the I/O API allows 16.</param>
    public static string[] Legal(IEnumerable<string> names, IEnumerable<string>? taken = null, int longest = 128)
    {
        string[] given = [.. names],
            legal = Array.ConvertAll(given, name => Cut(Spell(name), longest));
        var used = new HashSet<string>(taken ?? [], StringComparer.Ordinal);
        foreach (int i in Enumerable.Range(0, given.Length).OrderBy(i => legal[i] != given[i]).ToList())
        {
            string stem = legal[i];
            for (int n = 2; !used.Add(legal[i]); n++)
                legal[i] = $"{Cut(stem, longest - $"_{n}".Length)}_{n}";
        }
        return legal;
    }

    private static string Spell(string name)
    {
        string plain = string.Concat(name.Select(c => char.IsAsciiLetterOrDigit(c) ? c : '_'));
        return plain.Length > 0 && char.IsAsciiLetter(plain[0]) ? plain : "X" + plain;
    }

    private static string Cut(string name, int longest) => name[..Math.Min(name.Length, longest)];
}

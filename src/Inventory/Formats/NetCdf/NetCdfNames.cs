namespace Inventory.Formats.NetCdf;

/// <summary>
/// Variable names that CF and the models accept: an ASCII letter, then letters, digits and underscores.
/// </summary>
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
        string[] given = [.. names];
        string[] legal = Array.ConvertAll(given, name => Cut(Spell(name), longest));
        var used = new HashSet<string>(taken ?? [], StringComparer.Ordinal);

        var unchangedFirst = Enumerable.Range(0, given.Length).OrderBy(i => legal[i] != given[i]).ToList();
        foreach (int i in unchangedFirst)
        {
            legal[i] = FirstFree(legal[i], used, longest);
            used.Add(legal[i]);
        }
        return legal;
    }

    private static string Spell(string name)
    {
        string plain = string.Concat(name.Select(c => char.IsAsciiLetterOrDigit(c) ? c : '_'));
        bool startsWithLetter = plain.Length > 0 && char.IsAsciiLetter(plain[0]);
        return startsWithLetter ? plain : "X" + plain;
    }

    private static string FirstFree(string stem, HashSet<string> used, int longest)
    {
        string name = stem;
        for (int number = 2; used.Contains(name); number++)
        {
            string suffix = $"_{number}";
            name = Cut(stem, longest - suffix.Length) + suffix;
        }
        return name;
    }

    private static string Cut(string name, int longest) => name[..Math.Min(name.Length, longest)];
}

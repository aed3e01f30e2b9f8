namespace Inventory.Diagnostics;

/// <summary>How many insertions, deletions, replacements and swaps of neighbours turn one word into another.</summary>
internal static class EditDistance
{
    /// <summary>A word and its first letters count as this near, however long the rest is.</summary>
    private const double OfAbbreviation = 0.4;

    /// <summary>As a share of the longer word.</summary>
    public static double Relative(string a, string b)
    {
        double distance = (double)Between(a, b) / Math.Max(a.Length, b.Length);
        bool abbreviates = a.StartsWith(b, StringComparison.Ordinal) || b.StartsWith(a, StringComparison.Ordinal);
        return abbreviates && Math.Min(a.Length, b.Length) >= 3 ? Math.Min(distance, OfAbbreviation) : distance;
    }

    public static int Between(string a, string b)
    {
        // Three rows of the table of distances between the beginnings of the words.
        int[] older = new int[b.Length + 1];
        int[] last = [.. Enumerable.Range(0, b.Length + 1)];
        int[] now = new int[b.Length + 1];

        for (int i = 1; i <= a.Length; i++)
        {
            now[0] = i;
            for (int j = 1; j <= b.Length; j++)
            {
                int byInsertingOrDeleting = Math.Min(last[j], now[j - 1]) + 1;
                int byReplacing = last[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                now[j] = Math.Min(byInsertingOrDeleting, byReplacing);

                bool swapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                if (swapped)
                    now[j] = Math.Min(now[j], older[j - 2] + 1);
            }
            (older, last, now) = (last, now, older);
        }
        return last[b.Length];
    }
}

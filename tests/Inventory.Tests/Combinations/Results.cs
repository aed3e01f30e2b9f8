namespace Inventory.Tests.Combinations;

/// <summary>Totals and completeness as a number or a word for each label, so that any two can be compared.</summary>
internal static class Results
{
    private static readonly Quantity NoRow = new(0, "no row");

    public static Dictionary<string, Quantity> Of(EmissionInventory inventory)
    {
        var results = inventory
            .Totals()
            .ToDictionary(
                t => $"{t.Region}/{t.Sector}/{t.Fuel}/{t.Technology}/{t.Pollutant}",
                t => new Quantity(t.EmissionKg ?? 0, t.EmissionKg is null ? t.Notation : "")
            );
        foreach (var line in inventory.Completeness())
            results.Add($"status of {line.Region}/{line.Sector}/{line.Fuel}/{line.Pollutant}", new(0, line.Status));
        return results;
    }

    /// <summary>Where several notation keys meet, the manual prefers none, and all stand here between bars.</summary>
    public static Dictionary<string, Quantity> Of(List<NaiveEmission> emissions)
    {
        var results = emissions
            .GroupBy(e => $"{Category(e)}/{e.Source.Keys.Technology}/{e.Pollutant}")
            .ToDictionary(parts => parts.Key, parts => Total([.. parts]));
        foreach (var parts in emissions.GroupBy(e => $"status of {Category(e)}/{e.Pollutant}"))
        {
            if (Status([.. parts]) is { } status)
                results.Add(parts.Key, new Quantity(0, status));
        }

        return results;
    }

    public static List<string> Differences(
        Dictionary<string, Quantity> expected,
        Dictionary<string, Quantity> actual
    ) =>
        [
            .. from label in expected.Keys.Union(actual.Keys)
            let wanted = expected.GetValueOrDefault(label, NoRow)
            let got = actual.GetValueOrDefault(label, NoRow)
            where !Agree(wanted, got)
            select $"{label}: expected {Text(wanted)}, got {Text(got)}",
        ];

    public static void AssertSame(Dictionary<string, Quantity> expected, Dictionary<string, Quantity> actual)
    {
        var differences = Differences(expected, actual);
        Assert.True(differences.Count == 0, "Results differ:\n" + string.Join('\n', differences.Take(4)));
    }

    public static bool AreClose(double one, double other) =>
        Math.Abs(one - other) <= 1e-9 * Math.Max(Math.Abs(one), Math.Abs(other));

    private static bool Agree(Quantity expected, Quantity actual) =>
        expected.Notation.Split('|').Contains(actual.Notation) && AreClose(expected.Number, actual.Number);

    private static string Text(Quantity value) => value.IsNumber ? $"{value.Number}" : value.Notation;

    private static string Category(NaiveEmission e) =>
        $"{e.Source.Keys.Region}/{e.Source.Keys.Sector}/{e.Source.Keys.Fuel}";

    private static Quantity Total(List<NaiveEmission> parts) =>
        parts.Exists(part => part.Kg.IsNumber)
            ? new Quantity(parts.Sum(part => part.Kg.Number))
            : new Quantity(0, Notations(parts).Replace("missing", "NE", StringComparison.Ordinal));

    private static string? Status(List<NaiveEmission> parts)
    {
        if (!parts.Exists(part => part.Kg.IsNumber))
            return Notations(parts);
        if (parts.Exists(part => part.Kg.IsGap))
            return "partial";
        return parts.Exists(part => part.Source.IsFilled && part.Kg.IsNumber) ? "filled" : null;
    }

    /// <summary>A gap is never hidden behind a key that says that nothing is lacking.</summary>
    private static string Notations(List<NaiveEmission> parts)
    {
        var gaps = parts.FindAll(part => part.Kg.IsGap);
        string keys = string.Join('|', (gaps.Count > 0 ? gaps : parts).Select(part => part.Kg.Notation).Distinct());
        return parts.TrueForAll(part => part.Kg.Notation.Contains("no row", StringComparison.Ordinal))
            ? keys
            : keys.Replace("|no row", "", StringComparison.Ordinal);
    }
}

using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;
using Inventory.Tables;

namespace Inventory.Measurement;

/// <summary>Reads a table with one measured number a row, and gathers the rows into tests.</summary>
internal static class MeasurementTable
{
    public static readonly TableKind Kind = new(
        "measurement",
        ["fuel", "test", "quantity", "value", "unit"],
        [
            "region",
            "year",
            "sector",
            "technology",
            "species",
            "reading",
            "sd",
            "at",
            "basis",
            "method",
            "country",
            "source",
            "note",
        ]
    );

    /// <summary>A row with a blank test holds for every test that its keys match, unless a more specific row gives the same thing.</summary>
    public static List<SourceTest> Read(IEnumerable<Row> rows, ObservationReader reader, ProblemList problems)
    {
        var keys = new KeyReader(regions: null);
        var entries = new List<Entry>();
        var seen = new Dictionary<(Key, Name, (Quantity, Pollutant?, Measure), Name), Origin>();
        foreach (var row in rows)
        {
            var (key, test) = (keys.Pattern(row), keys.Name(row.Text("test")));
            if (!test.IsNone)
                row.Needed("fuel");
            if (reader.Read(row) is not { } observation)
                continue;
            var identity = (key, test, observation.Identity, observation.Reading);
            if (seen.TryAdd(identity, row.Origin))
                entries.Add(new Entry(key, test, observation));
            else
                row.Error(
                    "quantity",
                    $"Line {seen[identity].Line} already gives this {observation.Quantity}. Keep one, or tell them apart in the test or reading column."
                );
        }
        problems.ThrowIfErrors();

        var shared = entries.FindAll(e => e.Test.IsNone);
        var tests = entries.Where(e => !e.Test.IsNone).GroupBy(e => (e.Key, e.Test)).ToList();
        foreach (var stray in shared.Where(e => tests.Count > 0 && !tests.Exists(t => Covers(e.Key, t.Key.Key))))
            problems.Warn(
                stray.Row.Origin,
                "This row has a blank test, and its keys match no test. Check its fuel and technology."
            );
        return tests.ConvertAll(own => new SourceTest(
            own.Key.Key,
            own.Key.Test,
            own.First().Row.Origin,
            [
                .. own.Select(e => e.Row)
                    .Concat(Inherited(own.Key.Key, own, shared, problems))
                    .OrderBy(r => r.Origin.Line),
            ],
            problems
        ));
    }

    private static IEnumerable<Observation> Inherited(
        Key key,
        IEnumerable<Entry> own,
        List<Entry> shared,
        ProblemList problems
    )
    {
        var given = own.Select(e => e.Row.Identity).ToHashSet();
        foreach (
            var rivals in shared
                .Where(e => Covers(e.Key, key) && !given.Contains(e.Row.Identity))
                .GroupBy(e => e.Row.Identity)
        )
        {
            var patterns = rivals.Select(e => e.Key).Distinct().ToList();
            var winners = patterns.FindAll(p => patterns.TrueForAll(other => Covers(other, p)));
            if (winners.Count == 0)
                problems.Error(
                    rivals.Last().Row.Origin,
                    $"Rival rows give the {rivals.First().Row.Quantity} for {key}: lines {Wording.List(rivals.Select(e => e.Row.Origin.Line))}. Keep one, or fill in more keys."
                );
            foreach (var entry in rivals.Where(e => winners.Contains(e.Key)))
                yield return entry.Row;
        }
    }

    private static bool Covers(Key pattern, Key key)
    {
        static bool Fits(Name wanted, Name name) => wanted.IsNone || wanted == name;
        return Fits(pattern.Region, key.Region)
            && (pattern.Year == 0 || pattern.Year == key.Year)
            && Fits(pattern.Sector, key.Sector)
            && Fits(pattern.Fuel, key.Fuel)
            && Fits(pattern.Technology, key.Technology);
    }

    private sealed record Entry(Key Key, Name Test, Observation Row);
}

using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Measurement;

/// <summary>
/// The rows with a blank test. Each holds for every test that its keys match,
/// unless a more specific row gives the same thing.
/// </summary>
internal sealed class SharedObservations(List<KeyedObservation> rows, ProblemList problems)
{
    public void WarnOfUnmatched(List<Key> testKeys)
    {
        foreach (var row in rows.Where(row => !testKeys.Exists(key => Covers(row.Key, key))))
        {
            problems.Warn(
                WarningCode.UnusedMeasurement,
                row.Observation.Origin,
                "This row has a blank test, and its keys match no test. Check its fuel and technology."
            );
        }
    }

    /// <summary>What a test with these keys takes over, besides its own rows.</summary>
    public List<Observation> InheritedBy(Key key, List<Observation> own)
    {
        var given = own.Select(observation => observation.Measurand).ToHashSet();
        var offered = rows.Where(row => Covers(row.Key, key) && !given.Contains(row.Observation.Measurand));

        var inherited = new List<Observation>();
        foreach (var rivals in offered.GroupBy(row => row.Observation.Measurand))
            inherited.AddRange(MostSpecific([.. rivals], key));
        return inherited;
    }

    /// <summary>The readings whose keys those of every rival cover. It is an error if there are none.</summary>
    private List<Observation> MostSpecific(List<KeyedObservation> rivals, Key key)
    {
        var patterns = rivals.Select(row => row.Key).Distinct().ToList();
        var winners = patterns.FindAll(pattern => patterns.TrueForAll(other => Covers(other, pattern)));
        if (winners.Count == 0)
        {
            string lines = Wording.List(rivals.Select(row => row.Observation.Origin.Line));
            problems.Error(
                rivals[^1].Observation.Origin,
                $"Rival rows give the {rivals[0].Observation.Quantity} for {key}: lines {lines}. "
                    + "Keep one, or fill in more keys."
            );
        }

        return [.. rivals.Where(row => winners.Contains(row.Key)).Select(row => row.Observation)];
    }

    private static bool Covers(Key pattern, Key key) =>
        Covers(pattern.Region, key.Region)
        && (pattern.Year == 0 || pattern.Year == key.Year)
        && Covers(pattern.Sector, key.Sector)
        && Covers(pattern.Fuel, key.Fuel)
        && Covers(pattern.Technology, key.Technology);

    private static bool Covers(Name pattern, Name name) => pattern.IsNone || pattern == name;
}

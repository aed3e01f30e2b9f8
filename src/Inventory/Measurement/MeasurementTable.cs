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

    public static List<SourceTest> Read(IEnumerable<Row> rows, ObservationReader reader, ProblemList problems)
    {
        List<Row> all = [.. rows];
        var observations = ReadObservations(all, reader);
        problems.ThrowIfErrors();
        WarnOfIgnoredNumbers(all, problems);

        var shared = new SharedObservations(observations.FindAll(row => row.Test.IsNone), problems);
        var byTest = observations.Where(row => !row.Test.IsNone).GroupBy(row => (row.Key, row.Test)).ToList();
        if (byTest.Count > 0)
            shared.WarnOfUnmatched(byTest.ConvertAll(test => test.First().Key));

        return byTest.ConvertAll(test => Gather([.. test], shared, problems));
    }

    /// <summary>Only of whole columns: <see cref="FactorRows"/> names each row that enters no factor.</summary>
    private static void WarnOfIgnoredNumbers(List<Row> rows, ProblemList problems)
    {
        if (rows is not [{ Id.Input: { } input }, ..])
            return;

        var headings = input
            .IgnoredColumns.Where(column => column.HasNumbers)
            .Select(column => column.Heading)
            .ToList();
        if (headings.Count == 0)
            return;

        problems.Warn(
            WarningCode.IgnoredColumn,
            new Origin(input.File, input.HeaderLine),
            $"The numbers under {Wording.List(headings.Select(Wording.Quote))} are not used. "
                + "Give each measured number a row of its own, with its quantity and unit."
        );
    }

    /// <summary>Without the rows that are wrong or repeat an earlier one, which have been reported.</summary>
    private static List<KeyedObservation> ReadObservations(IEnumerable<Row> rows, ObservationReader reader)
    {
        var keys = new KeyReader(regions: null);
        var observations = new List<KeyedObservation>();
        var firstLines = new Dictionary<(Key Key, Name Test, Measurand Measurand, Name Reading), int>();
        foreach (var row in rows)
        {
            var key = keys.Pattern(row);
            var test = keys.Name(row.Text("test"));
            if (!test.IsNone)
                row.Needed("fuel");
            if (reader.Read(row) is not { } observation)
                continue;

            var identity = (key, test, observation.Measurand, observation.Reading);
            if (firstLines.TryAdd(identity, row.Origin.Line))
                observations.Add(new KeyedObservation(key, test, observation));
            else
                row.Error("quantity", AlreadyGiven(observation.Quantity, firstLines[identity]));
        }

        return observations;
    }

    /// <summary>A test from its own rows and the shared ones that hold for it, in the order of the table.</summary>
    private static SourceTest Gather(List<KeyedObservation> rows, SharedObservations shared, ProblemList problems)
    {
        var (key, name, first) = rows[0];
        var own = rows.ConvertAll(row => row.Observation);
        var all = own.Concat(shared.InheritedBy(key, own)).OrderBy(observation => observation.Origin.Line);
        return new SourceTest(key, name, first.Origin, [.. all], problems);
    }

    private static string AlreadyGiven(Quantity quantity, int line) =>
        $"Line {line} already gives this {quantity}. Keep one, or tell them apart in the test or reading column.";
}

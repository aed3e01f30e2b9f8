using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Measurement;
using Inventory.Outputs.Results;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Tables;

namespace Inventory;

/// <summary>Emission factors worked out from a table of stove, kiln or fire measurements.</summary>
public sealed class Measurements
{
    private readonly string _input;

    private Measurements(string input, IReadOnlyList<FactorRow> factors, IReadOnlyList<Problem> warnings)
    {
        _input = input;
        Factors = factors;
        Warnings = warnings;
    }

    /// <summary>The names that <see cref="Derive"/> takes.</summary>
    public static IReadOnlyList<string> Methods { get; } = [.. Method.All.Select(method => method.Name)];

    /// <summary>A row for each test, pollutant and basis. The tests of one source are its samples.</summary>
    public IReadOnlyList<FactorRow> Factors { get; }

    /// <summary>What was left out or looks wrong.</summary>
    public IReadOnlyList<Problem> Warnings { get; }

    /// <summary>Reads the table and applies the method to each of its tests. Nothing is written.</summary>
    /// <exception cref="InputException">With all the problems that were found.</exception>
    public static Measurements Derive(string method, string path)
    {
        ArgumentNullException.ThrowIfNull(method);
        ArgumentNullException.ThrowIfNull(path);
        var chosen = MethodNamed(method);
        var problems = new ProblemList();
        var files = new InputFiles(".");

        var tests = ReadTests(chosen, path, files, problems);
        problems.ThrowIfErrors();

        var factors = FactorRows.Of(chosen, tests, problems);
        if (factors.Count == 0 && !problems.HasErrors)
        {
            string cause =
                tests.Count == 0
                    ? "The table has no test. Name each burn or run in the test column."
                    : "No test gives a factor. The warnings say why.";
            problems.Error(new Origin(path), cause);
        }
        problems.ThrowIfErrors();

        return new Measurements(files.Find(path, default), factors, problems.ToList());
    }

    /// <summary>Writes <see cref="Factors"/> as a factor table, whole or not at all.</summary>
    /// <exception cref="InputException">The path holds an input, or anything but derived factors.</exception>
    /// <exception cref="IOException">The disk failed or is full.</exception>
    public void Save(string path) => Save(path, progress: null, CancellationToken.None);

    /// <inheritdoc cref="Save(string)"/>
    /// <param name="path">A link is followed, and a missing folder made.</param>
    /// <param name="progress">Told of a wait for a store near the path, which is asked for its inputs.</param>
    /// <param name="cancellation">Ends that wait.</param>
    public void Save(string path, IProgress<RunProgress>? progress, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(path);
        var waiting = Waiting.Of(progress, cancellation);
        var guard = new ResultGuard(new ProtectedFiles([_input], store: null), waiting);
        guard.Write(path, ResultKind.DerivedFactors, stream => FactorRow.WriteCsv(stream, Factors, withSet: false));
    }

    private static Method MethodNamed(string name) =>
        Method.All.FirstOrDefault(method => method.Name == Folding.Id(name))
        ?? throw new InputException(
            default(Origin),
            $"{Wording.Quote(name)} is not a known method. {Wording.Suggest(name, Methods)}"
        );

    private static List<SourceTest> ReadTests(Method method, string path, InputFiles files, ProblemList problems)
    {
        var pollutants = BuiltIn.Pollutants();
        var units = new UnitParser(pollutants);
        var rows = new TableReader(files, units, problems).Read(new TableSpec(path, default), MeasurementTable.Kind);
        return MeasurementTable.Read(rows, new ObservationReader(method, pollutants, units), problems);
    }
}

using System.Text.Json.Nodes;
using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Outputs;

namespace Inventory;

/// <summary>Several years of one recipe, each built into a folder of its own.</summary>
public sealed class YearSeries
{
    private const string TotalsName = "totals_by_year.csv",
        RecordName = "years.json";

    private readonly SortedDictionary<int, BuildResult> _builds = [];
    private readonly List<YearTotal> _totals = [];
    private readonly ProblemList _warnings = new();

    private YearSeries() { }

    /// <summary>By year, the earliest first.</summary>
    public IReadOnlyDictionary<int, BuildResult> Builds => _builds;

    /// <summary>The rows of totals_by_year.csv.</summary>
    public IReadOnlyList<YearTotal> Totals => _totals;

    /// <summary>Each once, however many years have it.</summary>
    public IReadOnlyList<Problem> Warnings => _warnings.ToList();

    /// <summary>Checks every year, then builds each as an ordinary run in directory/YEAR, and writes totals_by_year.csv last.</summary>
    /// <exception cref="InputException">With the problems of all years. None has been written.</exception>
    /// <exception cref="BalanceException">The mass written differs from the totals.</exception>
    /// <exception cref="IOException">The disk failed or is full. The years that were finished stay.</exception>
    public static YearSeries Build(
        Recipe recipe,
        IEnumerable<int> years,
        string directory,
        RunOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(recipe);
        int[] all = [.. years.Distinct().Order()];
        if (all.Length == 0 || all[0] < 1000 || all[^1] > 3000)
            throw new InputException(new Origin(OptionNames.Years), "Name one or more years from 1000 to 3000.");

        // Each year is worked out twice, to check it and to write it, so that memory holds one year at a time.
        Compilation Compile(int year) =>
            Compilation.Of(new Run(recipe, (options ?? new RunOptions()) with { Year = year }, cancellation));
        using var folder = new OutputFolder(directory, RecordName, cancellation);
        folder.Claim(TotalsName);
        Check(all, year => Rehearse(Compile(year), Path.Combine(directory, $"{year}"), cancellation));

        var series = new YearSeries();
        foreach (int year in all)
            series.Add(Compile(year), Path.Combine(directory, $"{year}"), cancellation);
        folder.Write(TotalsName, stream => TotalsFiles.WriteYears(stream, series.Totals));
        folder.Seal(
            new JsonObject
            {
                ["version"] = Run.Version,
                ["scenario"] = options?.Scenario ?? "",
                ["years"] = RunJson.List(series.Builds, build => new JsonObject
                {
                    ["year"] = build.Key,
                    ["run_id"] = build.Value.RunId,
                }),
            }
        );
        folder.Publish();
        return series;
    }

    /// <summary>An error that only some years have names them.</summary>
    private static void Check(int[] years, Action<int> check)
    {
        var found = new List<(Problem Problem, int Year)>();
        foreach (int year in years)
        {
            try
            {
                check(year);
            }
            catch (InputException e)
            {
                found.AddRange(e.Problems.Select(problem => (problem, year)));
            }
        }
        var problems = new ProblemList();
        foreach (var its in found.GroupBy(f => f.Problem, f => f.Year))
            problems.Add(
                its.Key.Severity == Severity.Warning || its.Count() == years.Length
                    ? its.Key
                    : its.Key with
                    {
                        Message = $"In {Wording.List(its)}: {its.Key.Message}",
                    }
            );
        problems.ThrowIfErrors();
    }

    /// <summary>Meets whatever would refuse a build, and keeps the footprints for it.</summary>
    private static void Rehearse(Compilation inventory, string directory, CancellationToken cancellation)
    {
        OutputPlan.CheckSize(inventory, inventory.Run.Problems);
        inventory.Run.Problems.ThrowIfErrors();
        using var folder = new OutputFolder(directory, BuildWriter.RecordName, cancellation);
        BuildWriter.Claim(folder, inventory);
        inventory.Inputs.Cache.Save();
    }

    private void Add(Compilation inventory, string directory, CancellationToken cancellation)
    {
        var (year, ledger) = (inventory.Settings.Year, inventory.Ledger);
        _builds[year] = BuildWriter.Of(inventory, directory, cancellation);
        foreach (var warning in inventory.Run.Problems.ToList())
            _warnings.Add(warning);
        var (whole, parts) = (
            ledger.SumBy(s => s.Key.Sector),
            ledger.SumBy(s => (s.Key.Sector, Filled: s.Activity.Filled.Length > 0))
        );
        _totals.AddRange(
            ledger.Sectors.SelectMany(sector =>
                whole[sector]
                    .Select(
                        (kg, p) =>
                            new YearTotal(
                                year,
                                sector.Text,
                                ledger.Pollutants[p].Name,
                                kg.Number,
                                kg.IsNumber ? parts.GetValueOrDefault((sector, true))?[p].Value ?? 0 : null,
                                kg.KeyText
                            )
                    )
            )
        );
    }
}

using System.Text.Json.Nodes;
using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Formats.Json;
using Inventory.Ledger;
using Inventory.Publishing;
using Inventory.Quantities;

namespace Inventory.Outputs;

/// <summary>
/// Builds several years of a recipe. Each is worked out twice, to check it and to write it,
/// so that memory holds one year at a time.
/// </summary>
internal sealed class SeriesWriter(
    RecipeDocument recipe,
    RunOptions options,
    string directory,
    CancellationToken cancellation
)
{
    private const string TotalsName = "totals_by_year.csv";
    private const string RecordName = "years.json";

    public SortedDictionary<int, BuildResult> Builds { get; } = [];

    public List<YearTotal> Totals { get; } = [];

    public ProblemList Warnings { get; } = new();

    public void Write(int[] years)
    {
        using var folder = new OutputFolder(directory, RecordName, Waiting.Of(options.Progress, cancellation));
        folder.Claim(TotalsName);
        CheckAll(years, folder);
        folder.WithdrawRecord();

        foreach (int year in years)
        {
            var inventory = Compile(year);
            Builds[year] = BuildWriter.Write(inventory, FolderOf(year), cancellation);
            Warnings.AddRange(inventory.Warnings);
            Totals.AddRange(TotalsOf(inventory.Ledger, year));
        }

        folder.Write(TotalsName, stream => TotalsFiles.WriteYears(stream, Totals));
        folder.Seal(Record());
        folder.Publish();
    }

    private Compilation Compile(int year) => Compilation.Of(recipe, options with { Year = year }, cancellation);

    private string FolderOf(int year) => Path.Combine(directory, $"{year}");

    /// <summary>An error that only some years have names them.</summary>
    private void CheckAll(int[] years, OutputFolder series)
    {
        var yearsOf = years
            .SelectMany(year => Refusals(year, series), (year, problem) => (problem, year))
            .ToLookup(p => p.problem, p => p.year);

        var problems = new ProblemList();
        foreach (var itsYears in yearsOf)
        {
            var problem = itsYears.Key;
            bool namesYears = problem.Severity == Severity.Error && itsYears.Count() < years.Length;
            problems.Add(
                namesYears ? problem with { Message = $"In {Wording.List(itsYears)}: {problem.Message}" } : problem
            );
        }
        problems.ThrowIfErrors();
    }

    /// <summary>Meets whatever would refuse the build of a year, and keeps the footprints for it.</summary>
    private IReadOnlyList<Problem> Refusals(int year, OutputFolder series)
    {
        try
        {
            var inventory = Compile(year);
            var call = inventory.NewCall(cancellation);
            OutputPlan.CheckSize(inventory, call.Problems);
            call.Problems.ThrowIfErrors();

            series.Protected = inventory.ProtectedFiles();
            series.Claim(TotalsName);

            using var folder = inventory.OpenFolder(FolderOf(year), BuildWriter.RecordName, call);
            BuildWriter.Claim(folder, inventory);
            inventory.Inputs.Cache.Save();
            return [];
        }
        catch (InputException failure)
        {
            return failure.Problems;
        }
    }

    private static IEnumerable<YearTotal> TotalsOf(EmissionLedger ledger, int year)
    {
        var whole = ledger.SumBy(source => source.Key.Sector);
        var filled = ledger.SumBy(source => source.Activity.IsFilled ? source.Key.Sector : Name.None);
        foreach (var sector in ledger.Sectors)
        {
            foreach (var (p, kg) in whole[sector].Index())
            {
                double? filledKg = kg.IsNumber ? filled.GetValueOrDefault(sector)?[p].Value ?? 0 : null;
                yield return new YearTotal(
                    year,
                    sector.Text,
                    ledger.Pollutants[p].Name,
                    kg.Number,
                    filledKg,
                    kg.KeyText
                )
                {
                    IsPartial = kg.IsPartial,
                };
            }
        }
    }

    private JsonObject Record() =>
        new()
        {
            ["version"] = Product.Version,
            ["scenario"] = options.Scenario ?? "",
            ["years"] = Builds.ToJsonArray(build => new JsonObject
            {
                ["year"] = build.Key,
                ["run_id"] = build.Value.RunId,
            }),
        };
}

namespace Inventory.Tests.Combinations;

/// <summary>A recipe with all of its tables, as plain data.</summary>
internal sealed record Plan(int Year, IReadOnlyList<InputTable> Tables)
{
    public const string Scenario = "other";

    /// <summary>Squares of one degree, eastward from 0°E.</summary>
    public static readonly string[] Regions = ["A", "B", "C"];

    public static readonly Dictionary<string, string[]> Groups = new() { ["west"] = ["A", "B"], ["east"] = ["B", "C"] };

    public IReadOnlyList<string> Fill { get; init; } = [];
    public IReadOnlyList<string> Exclude { get; init; } = [];
    public IReadOnlyList<string> Pollutants { get; init; } = [];
    public IReadOnlyList<DerivedTerm> Derived { get; init; } = [];
    public bool PointsAreIncluded { get; init; }
    public bool RunsScenario { get; init; }

    /// <summary>In the order in which they apply.</summary>
    public IEnumerable<InputTable> Steps => Tables.Where(t => t.IsStep && IsRun(t)).OrderBy(t => t.IsOfScenario);

    /// <summary>In the order in which they are tried.</summary>
    public IEnumerable<InputTable> Factors => Of(TableKind.Factors).Where(IsRun).OrderBy(t => !t.IsOfScenario);

    public IEnumerable<InputTable> Of(TableKind kind) => Tables.Where(t => t.Kind == kind);

    /// <summary>The plan with other tables, or none, in the place of one.</summary>
    public Plan Replacing(InputTable old, params InputTable[] others) =>
        this with
        {
            Tables = [.. Tables.SelectMany(t => t.File == old.File ? others : [t])],
        };

    public Plan WithRows(Func<InputTable, IEnumerable<Row>> rows) =>
        this with
        {
            Tables = [.. Tables.Select(t => t with { Rows = [.. rows(t)] })],
        };

    private bool IsRun(InputTable table) => RunsScenario || !table.IsOfScenario;
}

namespace Inventory.Tests.Combinations;

/// <summary>Writes a plan as the files that a user would.</summary>
internal static class PlanFiles
{
    public static Dictionary<string, string> Of(Plan plan)
    {
        var files = plan.Tables.ToDictionary(t => t.File, Csv);
        files["inventory.toml"] = string.Join('\n', Toml(plan).Where(line => line != "")) + "\n";
        return files;
    }

    public static string Listing(Plan plan) =>
        $"Scenario: {(plan.RunsScenario ? Plan.Scenario : "none")}\n"
        + string.Concat(Of(plan).Select(file => $"--- {file.Key}\n{file.Value}"));

    private static IEnumerable<string> Toml(Plan plan)
    {
        var own = plan.Tables.Where(t => !t.IsOfScenario).ToList();
        var scenario = plan.Tables.Where(t => t.IsOfScenario).ToList();
        var groups = Plan.Groups.Select(g => $"{g.Key} = [{string.Join(", ", g.Value.Select(Quoted))}]");
        return
        [
            $"format = 1\nname = \"random\"\nyear = {plan.Year}\ncache = false",
            List("pollutants", plan.Pollutants.Select(Quoted)),
            List("steps", Steps(own)),
            "[regions]\nfile = \"regions.geojson\"\nid = \"code\"",
            $"groups = {{ {string.Join(", ", groups)} }}",
            "[activity]",
            List("files", Entries(own, TableKind.Activity)),
            List("fill", plan.Fill.Select(Quoted)),
            List("exclude", plan.Exclude.Select(Quoted)),
            .. Entries(own, TableKind.Surrogate).Select(entry => "surrogate = " + entry),
            plan.PointsAreIncluded ? "points = \"included\"" : "",
            "[factors]",
            List("files", Entries(own, TableKind.Factors)),
            .. Entries(own, TableKind.Fuels).Select(entry => "fuels = " + entry),
            .. plan.Derived.Select(t => $"derived.{Quoted(t.Pollutant)}.{Quoted(t.From)} = {t.Coefficient}"),
            $"[scenarios.{Plan.Scenario}]\ndescription = \"Another way\"",
            List("steps", Steps(scenario)),
            List("factors", Entries(scenario, TableKind.Factors)),
            $"[grid]\nbounds = [0, 0, {Plan.Regions.Length}, 1]\nresolution = 0.5",
            "[output]\nformats = []",
        ];
    }

    private static IEnumerable<string> Steps(List<InputTable> tables) =>
        tables.Where(t => t.IsStep).Select(t => $"{{ {t.Kind.ToString().ToLowerInvariant()} = {Entry(t)} }}");

    private static IEnumerable<string> Entries(List<InputTable> tables, TableKind kind) =>
        tables.Where(t => t.Kind == kind).Select(Entry);

    private static string Entry(InputTable table) =>
        table.Years == "" ? Quoted(table.File) : $"{{ file = {Quoted(table.File)}, years = {Quoted(table.Years)} }}";

    private static string List(string key, IEnumerable<string> items) =>
        items.Any() ? $"{key} = [{string.Join(", ", items)}]" : "";

    private static string Quoted(string text) => $"\"{text}\"";

    /// <summary>Has only the columns that some row fills.</summary>
    private static string Csv(InputTable table)
    {
        var rows = table.Rows.Select(row => Cells(row, table.Kind)).ToList();
        var headings = rows[0].Keys.Where(heading => rows.Exists(row => row[heading] != "")).ToList();
        var lines = rows.Select(row => string.Join(',', headings.Select(heading => row[heading])));
        return string.Join('\n', lines.Prepend(string.Join(',', headings))) + "\n";
    }

    private static Dictionary<string, string> Cells(Row row, TableKind kind) =>
        new()
        {
            ["region"] = row.Keys.Region,
            ["year"] = $"{row.Keys.Year}",
            ["sector"] = row.Keys.Sector,
            ["fuel"] = row.Keys.Fuel,
            ["technology"] = row.Keys.Technology,
            ["pollutant"] = row.Pollutant,
            ["property"] = row.Property,
            ["to_fuel"] = row.ToFuel,
            ["to_technology"] = row.ToTechnology,
            [ValueHeading(kind)] = row.IsNumber ? $"{row.Value}" : row.Notation,
            ["unit"] = row.Unit,
            ["sd"] = $"{row.Sd}",
            ["fuel_use"] = $"{row.FuelUse}",
            ["equal"] = row.Equal,
            ["controls"] = row.Controls,
            ["reach"] = $"{row.Reach}",
            ["sample"] = row.Sample,
            ["use"] = row.Use,
            ["lon"] = $"{row.Site?.Lon}",
            ["lat"] = $"{row.Site?.Lat}",
            ["id"] = $"{row.Site?.Id}",
        };

    private static string ValueHeading(TableKind kind) =>
        kind switch
        {
            TableKind.Split => "share",
            TableKind.Control => "efficiency",
            _ => "value",
        };
}

using System.Text.Json.Nodes;
using Inventory.Cli;

namespace Inventory.Tests;

internal sealed record Outcome(int Code, string Out, string Error)
{
    /// <summary>Of a command that was given --json.</summary>
    public JsonNode Result => JsonNode.Parse(Out)!["result"]!;

    public Outcome Succeeded()
    {
        Assert.True(Code == 0, Error + Out);
        return this;
    }

    /// <summary>Exit code 2, with a message that holds each of the parts.</summary>
    public void Refused(params string[] parts)
    {
        Assert.True(Code == 2, $"exit {Code}: {Error}");
        Assert.All(parts, part =>
            Assert.True(Error.Contains(part, StringComparison.Ordinal), $"No \"{part}\" in: {Error}")
        );
    }
}

/// <summary>
/// An inventory in a temporary folder, and the program run on it. It starts as two invented square regions,
/// A (0 to 1°E) and B (1 to 2°E) from 0 to 1°N, where A burns 10 kt of coal at 2 g EC/kg.
/// </summary>
internal sealed class Project : IDisposable
{
    public const string ActivityHeader = "region,year,sector,fuel,value,unit\n",
        FactorHeader = "fuel,pollutant,value,unit\n";

    public Project()
    {
        this["regions.geojson"] = Regions(("A", "Alpha", Box(0, 0, 1, 1)), ("B", "Beta", Box(1, 0, 2, 1)));
        this["activity.csv"] = ActivityHeader + "A,2014,homes,coal,10,kt\n";
        this["factors.csv"] = FactorHeader + "coal,EC,2,g/kg\n";
        this["inventory.toml"] = """
            format = 1
            name = "test"
            year = 2014
            [regions]
            file = "regions.geojson"
            id = "code"
            aliases = ["name"]
            groups = { all = ["A", "B"], west = ["A"] }
            [activity]
            files = ["activity.csv"]
            [factors]
            files = ["factors.csv"]
            [grid]
            bounds = [0, 0, 2, 1]
            resolution = 0.5

            """;
    }

    public string Folder { get; } = Directory.CreateTempSubdirectory("inventory-test-").FullName;

    public string RecipePath => Path("inventory.toml");

    public string this[string name]
    {
        get => File.ReadAllText(Path(name));
        set
        {
            Directory.CreateDirectory(System.IO.Path.GetDirectoryName(Path(name))!);
            File.WriteAllText(Path(name), value);
        }
    }

    /// <summary>A copy of a folder of the repository.</summary>
    public static Project From(string folder)
    {
        var project = new Project();
        foreach (
            string file in Directory
                .GetFiles(Repository.Path(folder))
                .Where(f => !f.Contains("inventory.db", StringComparison.Ordinal))
        )
            File.Copy(file, project.Path(System.IO.Path.GetFileName(file)), overwrite: true);
        return project;
    }

    public static string Box(double west, double south, double east, double north) =>
        FormattableString.Invariant(
            $$"""{"type":"Polygon","coordinates":[[[{{west}},{{south}}],[{{east}},{{south}}],[{{east}},{{north}}],[{{west}},{{north}}],[{{west}},{{south}}]]]}"""
        );

    public static string Regions(params (string Code, string Name, string Geometry)[] regions) =>
        "{\"type\":\"FeatureCollection\",\"features\":[\n"
        + string.Join(
            ",\n",
            regions.Select(r =>
                $$"""{"type":"Feature","properties":{"code":"{{r.Code}}","name":"{{r.Name}}"},"geometry":{{r.Geometry}}}"""
            )
        )
        + "\n]}";

    public static Outcome Run(params string[] args)
    {
        using StringWriter output = new() { NewLine = "\n" },
            error = new() { NewLine = "\n" };
        int code = Application.Run(args, new Terminal(output, error, lively: false), CancellationToken.None);
        return new Outcome(code, output.ToString(), error.ToString());
    }

    public string Path(string name) => System.IO.Path.Combine(Folder, name);

    public Project With(string name, string text)
    {
        this[name] = text;
        return this;
    }

    /// <summary>Adds to the end of the recipe.</summary>
    public Project Adding(string toml) => With("inventory.toml", this["inventory.toml"] + toml + "\n");

    public Project Replacing(string old, string toml)
    {
        Assert.Contains(old, this["inventory.toml"]);
        return With("inventory.toml", this["inventory.toml"].Replace(old, toml, StringComparison.Ordinal));
    }

    public Project WithStep(string kind, string name, string table) =>
        With(name, table).Adding($"[[steps]]\n{kind} = \"{name}\"");

    public Project WithFactorKey(string toml) => Replacing("[grid]", toml + "\n[grid]");

    public Project WithFuels(string rows) =>
        With("fuels.csv", "fuel,property,value,unit\n" + rows).WithFactorKey("fuels = \"fuels.csv\"");

    public Outcome Build(params string[] more) => Run(["build", RecipePath, "--out", Path("out"), .. more]);

    public Outcome Validate(params string[] more) => Run(["validate", RecipePath, .. more]);

    public EmissionInventory Compile() => EmissionInventory.Compile(Recipe.Load(RecipePath));

    public double Kg(string pollutant = "EC", string? region = null) =>
        Compile()
            .Totals()
            .Where(t => t.Pollutant == pollutant && (region is null || t.Region == region))
            .Sum(t => t.EmissionKg ?? 0);

    /// <summary>The kilograms in each emitting cell, by column and row.</summary>
    public Dictionary<(int Column, int Row), double> Cells(string pollutant = "EC")
    {
        Build("--set", "output.formats=parquet").Succeeded();
        return Duck.Rows($"SELECT col, row, \"{pollutant}\" FROM '{Path("out/grid.parquet")}'")
            .ToDictionary(r => ((int)r[0]!, (int)r[1]!), r => (double)r[2]!);
    }

    public JsonNode Json(string name) => JsonNode.Parse(this[name])!;

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}

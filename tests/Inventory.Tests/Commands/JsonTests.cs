using System.Text.Json.Nodes;

namespace Inventory.Tests;

/// <summary>In the project, A burns 10 kt of coal at 2 g EC/kg: 20,000 kg.</summary>
public sealed class JsonTests : IDisposable
{
    private readonly Project _project = new Project().With(
        "factors.csv",
        "fuel,pollutant,value,unit,sd\ncoal,EC,2,g/kg,0.5\n"
    );

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData("build @ --out @/out", "pollutants.0.total_kg", "20000")]
    [InlineData("build @ --out @/series --years 2014", "years.0.balance.0.total_kg", "20000")]
    [InlineData("validate @", "error_count", "0")]
    [InlineData("check @ --baseline @/baseline.json --update", "passed", "true")]
    [InlineData("explain @ --pollutant EC --at 0.7,0.2", "cell.col", "1")]
    [InlineData("explain @ --pollutant BC --run 1", "chains.0.emission_kg", "20000")]
    [InlineData("categories @", "categories.0.key_by_level", "true")]
    [InlineData("uncertainty @ --out @/u --draws 10", "intervals.0.central_kg", "20000")]
    [InlineData("runs --store @/inventory.db", "runs.0.year", "2014")]
    [InlineData("runs list --store @/inventory.db", "runs.0.number", "1")]
    [InlineData("runs show 1 --store @/inventory.db", "recipe.grid.resolution", "0.5")]
    [InlineData("diff 1 1 --store @/inventory.db", "pollutants.0.after_kg", "20000")]
    [InlineData("export @ --model hemco --days 2 --out @/hemco", "written", "2")]
    [InlineData("export @ --model hemco --days 2 --out @/hemco --part 1/2", "complete", "false")]
    [InlineData(
        "export @ --model ff10 --out @/smoke --set species={country='X',region_codes={A='01001'},sources={scc='1'}} --set factors.derived={'PM2.5'={EC=1}}",
        "pollutants.0.code",
        "PM2_5"
    )]
    [InlineData("submit @ --model hemco --days 15 --out @/hemco --dry-run", "tasks", "3")]
    [InlineData("derive stack ~/measurements/stack.csv", "factors.0.technology", "hoffman-kiln")]
    [InlineData("factors list --library sun2018", "factors.0.set", "sun2018")]
    [InlineData("factors show neiva", "sets.0.set", "neiva")]
    [InlineData("factors compare --library neiva", "comparisons.0.set", "neiva")]
    [InlineData("factors import @/factors.csv --name ours --store @/inventory.db", "set", "ours@1")]
    [InlineData("init @/new --example measurements", "next.1", "derive")]
    public void Standard_output_is_one_document_with_keys_in_snake_case(string line, string path, string expected)
    {
        if (line.Contains("inventory.db", StringComparison.Ordinal) || line.Contains("--run", StringComparison.Ordinal))
            _project.Build().Succeeded();
        var document = JsonNode.Parse(Run(line).Succeeded().Out)!;
        Assert.Equal(
            ["format", "version", "command", "exit_code", "problems", "result"],
            document.AsObject().Select(p => p.Key)
        );
        Assert.StartsWith($"{document["command"]} ", line);
        Assert.All(Keys(document), key => Assert.Matches("^[a-z][a-z0-9_]*$", key));
        Assert.Equal(
            expected,
            path.Split('.')
                .Aggregate(document["result"]!, (node, key) => int.TryParse(key, out int i) ? node[i]! : node[key]!)
                .ToString()
        );
    }

    [Theory]
    [InlineData("build @ --out @/o", "balance", "o/balance.csv")]
    [InlineData("build @ --out @/o --years 2013-2014", "totals_by_year", "o/totals_by_year.csv")]
    [InlineData("uncertainty @ --out @/o --draws 50", "intervals", "o/uncertainty.csv")]
    [InlineData("uncertainty @ --out @/o --draws 50", "drivers", "o/drivers.csv")]
    [InlineData("uncertainty @ --out @/o --draws 50", "unstated", "o/unstated.csv")]
    [InlineData("categories @ --base-year 2013 --csv @/o.csv", "categories", "o.csv")]
    [InlineData("diff 1 2 --store @/inventory.db --csv @/o.csv", "changes", "o.csv")]
    [InlineData("factors list --library sun2018 --csv @/o.csv", "factors", "o.csv")]
    public void A_table_has_the_columns_and_every_digit_of_its_file(string line, string key, string file)
    {
        _project["activity.csv"] += "A,2013,homes,coal,3.14159265358979,kt\n";
        if (key == "changes")
            _project.Build("--years", "2013-2014").Succeeded();
        var rows = Run(line).Succeeded().Result[key]!.AsArray();
        string[] columns = File.ReadLines(_project.Path(file)).First().Split(',');
        var cells = Duck.Rows($"SELECT * FROM read_csv('{_project.Path(file)}', header = true, all_varchar = true)");
        Assert.NotEmpty(rows);
        Assert.Equal(cells.Count, rows.Count);
        foreach (var (row, texts) in rows.Zip(cells))
        {
            // A factor table keeps its notation in the value column, and its flags as words.
            Assert.Equal(columns, row!.AsObject().Select(p => p.Key).Where(k => key != "factors" || k != "notation"));
            foreach (
                var (column, text) in columns.Zip(texts).Where(c => c.First is not ("use" or "sd_includes_parent"))
            )
            {
                if (row[column] is JsonValue value && value.TryGetValue(out double number))
                    Assert.Equal(
                        double.Parse((string)text!, System.Globalization.CultureInfo.InvariantCulture),
                        number
                    );
                else
                    Assert.Equal(text ?? "", row[column]?.ToString() ?? "");
            }
        }
    }

    [Fact]
    public void Bad_input_gives_its_place_and_no_result()
    {
        _project["activity.csv"] += "\"C\u202e\e[0m\",2014,homes,coal,1,kt\n";
        var outcome = Run("build @ --out @/out");
        var problem = Assert.Single(Problems(outcome, 2))!;
        Assert.Equal(
            ("error", "activity.csv", 3, "region"),
            ((string?)problem["severity"], (string?)problem["file"], (int)problem["line"]!, (string?)problem["column"])
        );
        Assert.DoesNotMatch("[\u202e\e]", outcome.Out);
        Assert.Null(JsonNode.Parse(outcome.Out)!["result"]);
    }

    [Theory]
    [InlineData("build @", "--out")]
    [InlineData("build @ --out", "--out")]
    [InlineData("frobnicate", "frobnicate")]
    [InlineData("init @", "already has")]
    public void Bad_usage_is_a_document_too(string line, string part) =>
        Assert.Contains(Problems(Run(line), 2), p =>
            ((string)p!["message"]!).Contains(part, StringComparison.Ordinal) && p["file"] is null && p["line"] is null
        );

    [Fact]
    public void Warnings_come_with_the_result()
    {
        _project["activity.csv"] += "B,2014,homes,coal,,kt\n";
        Assert.Contains(Problems(Run("build @ --out @/out"), 0), p =>
            (string?)p!["severity"] == "warning" && (int?)p["line"] == 3
        );
    }

    [Fact]
    public void Drift_is_an_error_and_a_result()
    {
        Run("check @ --baseline @/baseline.json --update").Succeeded();
        _project["factors.csv"] = Project.FactorHeader + "coal,EC,3,g/kg\n";
        var outcome = Run("check @ --baseline @/baseline.json");
        Assert.Equal("error", (string?)Assert.Single(Problems(outcome, 1))!["severity"]);
        Assert.Equal("+50%", (string?)outcome.Result["drifts"]![0]!["change"]);
    }

    private static JsonArray Problems(Outcome outcome, int code)
    {
        var document = JsonNode.Parse(outcome.Out)!;
        Assert.Equal((code, code), (outcome.Code, (int)document["exit_code"]!));
        return document["problems"]!.AsArray();
    }

    private static IEnumerable<string> Keys(JsonNode? node) =>
        node switch
        {
            JsonObject pairs => pairs.SelectMany(p => Keys(p.Value).Append(p.Key)),
            JsonArray items => items.SelectMany(Keys),
            _ => [],
        };

    /// <summary>@ is the project's folder, and ~ is data/.</summary>
    private Outcome Run(string line) =>
        Project.Run([
            .. line.Split(' ')
                .Select(word =>
                    word[0] == '@' ? _project.Folder + word[1..]
                    : word[0] == '~' ? Repository.Path("data") + word[1..]
                    : word
                ),
            "--json",
        ]);
}

using System.Text.Json;
using Microsoft.Data.Sqlite;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Converters;

namespace Inventory.Tests.Building;

/// <summary>The case's expected/derive.py works out the expected files, with GEOS and closed-form areas.</summary>
public sealed class ThreeDistrictsTests : IDisposable
{
    private static readonly JsonSerializerOptions GeoJson = new() { Converters = { new GeoJsonConverterFactory() } };

    private readonly Project _project = Project.From("tests/cases/three-districts");

    public ThreeDistrictsTests() => _project.Build().Succeeded();

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData(
        "totals.csv",
        "totals.csv",
        "region, year, sector, fuel, coalesce(technology, ''), pollutant, coalesce(notation, '')",
        "emission_kg"
    )]
    [InlineData(
        "totals.csv",
        "totals.parquet",
        "region, year, sector, fuel, coalesce(technology, ''), pollutant, coalesce(notation, '')",
        "emission_kg"
    )]
    [InlineData("grid.csv", "grid.parquet", "col, row", "lon, lat, area_m2, EC, \"PM2.5\"")]
    [InlineData("balance.csv", "balance.csv", "sector, pollutant", "total_kg, gridded_kg, outside_kg")]
    public void DuckDB_reads_the_expected_numbers(string expected, string written, string keys, string numbers)
    {
        List<object?[]> Read(string path) =>
            Duck.Rows(
                $"SELECT concat_ws('/', {keys}) AS k, {string.Join(", ", numbers.Split(", ").Select(n => n + "::DOUBLE"))} FROM '{path}' ORDER BY k"
            );
        var (want, got) = (
            Read(Repository.Path("tests/cases/three-districts/expected/" + expected)),
            Read(_project.Path("out/" + written))
        );
        Assert.Equal(want.Select(r => r[0]), got.Select(r => r[0]));
        foreach (var (a, b) in want.Zip(got).SelectMany(rows => rows.First.Zip(rows.Second).Skip(1)))
        {
            if (a is double number)
                Near.Equal(number, (double?)b, 1e-9);
            else
                Assert.Null(b);
        }
    }

    [Fact]
    public void The_sector_files_are_one_Hive_dataset() =>
        Near.Equal(
            29613.1460117,
            Duck.Number(
                $"SELECT sum(EC) FROM '{_project.Path("out/grid_by_sector")}/*/*.parquet' WHERE sector = 'kilns'"
            ),
            1e-9
        );

    [Fact]
    public void NetTopologySuite_reads_the_cells_with_anticlockwise_rings()
    {
        var cells = JsonSerializer.Deserialize<FeatureCollection>(_project["out/grid.geojson"], GeoJson)!;
        Assert.Equal(12, cells.Count);
        Assert.All(cells, cell => Assert.True(((Polygon)cell.Geometry).Shell.IsCCW));
        Assert.Equal(new Envelope(100, 101, 40, 41), cells[0].Geometry.EnvelopeInternal);
        Near.Equal(157639.368755, (double)(decimal)cells[0].Attributes["EC"], 1e-9);
    }

    [Fact]
    public void NetTopologySuite_reads_the_regions_with_their_densities_and_clockwise_holes()
    {
        var regions = JsonSerializer.Deserialize<FeatureCollection>(_project["out/regions.geojson"], GeoJson)!;
        var upland = regions.Single(r => (string)r.Attributes["region"] == "UP");
        Assert.False(((Polygon)upland.Geometry).Holes[0].IsCCW);
        Assert.All(regions.SelectMany(r => Inventory.Space.Shapes.Outline.Polygons(r.Geometry)), polygon =>
            Assert.True(polygon.Shell.IsCCW)
        );
        Near.Equal(
            268_500 / (Shapes.Area(upland.Geometry) * 6371 * 6371),
            (double)(decimal)upland.Attributes["EC_kg_km2"],
            1e-9
        );
    }

    [Fact]
    public void The_record_holds_the_resolved_recipe_the_hashes_and_the_warnings()
    {
        var run = _project.Json("out/run.json");
        Assert.True((bool)run["recipe"]!["output"]!["by_sector"]!);
        Assert.Contains(run["warnings"]!.AsArray(), w => ((string)w!).Contains("CT (City)", StringComparison.Ordinal));
        Assert.Equal(
            Duck.Rows($"SELECT sha256(content) FROM read_text('{_project.Path("stoves.csv")}')")[0][0],
            (string)run["inputs"]!.AsArray().Single(i => (string)i!["file"]! == "stoves.csv")!["sha256"]!
        );
        Assert.NotNull(run["stage_seconds"]!["writing"]);
    }

    [Fact]
    public void The_store_holds_the_chain_of_a_number_after_its_inputs_are_gone()
    {
        File.Delete(_project.Path("activity.csv"));
        using var store = new SqliteConnection($"Data Source={_project.Path("inventory.db")};Pooling=false");
        store.Open();
        using var command = store.CreateCommand();
        command.CommandText = """
            SELECT a.value || ' ' || a.unit || ' line ' || a.line || ', ' || p.value || ' ' || p.file || ', ' || r.value || ' ' || r.unit || ', ' || round(t.emission_kg, 6)
            FROM sources s JOIN activity a ON a.id = s.activity JOIN steps p ON p.id = s.step JOIN rates r ON r.id = s.rates
            JOIN totals t ON t.region = a.region AND t.technology = s.technology AND t.pollutant = r.pollutant
            WHERE a.region = 'CT' AND s.technology = 'boiler' AND r.pollutant = 'EC' AND t.run_id = $run
            """;
        command.Parameters.AddWithValue("$run", (string)_project.Json("out/run.json")["run_id"]!);
        Assert.Equal("500.0 TJ line 3, 0.75 stoves.csv, 2.0 g/kg, 30000.0", command.ExecuteScalar());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    public void The_order_of_rows_and_the_thread_count_change_no_byte(int threads)
    {
        using var other = Project.From("tests/cases/three-districts");
        var random = new Random(threads);
        foreach (string table in new[] { "activity.csv", "factors.csv", "stoves.csv", "villages.csv" })
            other[table] = string.Join(
                '\n',
                other[table]
                    .Trim()
                    .Split('\n')
                    .Select((line, i) => (line, i))
                    .OrderBy(l => l.i == 0 ? -1 : random.Next())
                    .Select(l => l.line)
            );
        other.Build("--threads", $"{threads}").Succeeded();

        var files = _project.Json("out/run.json")["outputs"]!
            .AsArray()
            .Select(o => "out/" + (string)o!["file"]!)
            .ToList();
        Assert.Equal(10, files.Count);
        Assert.All(files, file =>
            Assert.Equal(File.ReadAllBytes(_project.Path(file)), File.ReadAllBytes(other.Path(file)))
        );
    }
}

using Inventory.Catalog;
using Inventory.Quantities;
using Inventory.Tables;

namespace Inventory.Tests.Library;

public class LibraryTests
{
    private static Project Using(string library, string fuel, string technology = "") =>
        new Project()
            .With(
                "activity.csv",
                $"region,year,sector,fuel,technology,value,unit\nA,2014,homes,{fuel},{technology},1,t\n"
            )
            .Replacing("files = [\"factors.csv\"]", $"library = [{library}]");

    [Fact]
    public void DuckDB_reads_over_800_factors_each_with_its_source_and_its_published_value()
    {
        using var project = new Project();
        Project.Run("factors", "list", "--csv", project.Path("all.csv")).Succeeded();
        string all = $"read_csv('{project.Path("all.csv")}', all_varchar = true)";
        Assert.InRange(Duck.Number($"SELECT count(try_cast(value AS DOUBLE)) FROM {all}"), 800, 1e4);
        Assert.Equal(0, Duck.Number($"SELECT count(*) FROM {all} WHERE source IS NULL"));
        Assert.Equal(
            15.05,
            Duck.Number(
                $"SELECT value FROM {all} WHERE set = 'sun2018' AND technology = 'LW' AND sample = 'SYS' AND pollutant = 'EC' AND method = 'TOR'"
            )
        );
    }

    [Fact]
    public void Every_set_is_described_reads_cleanly_and_uses_only_the_vocabulary()
    {
        Assert.Equal(BuiltIn.Tables("factors"), BuiltIn.Sets().Select(s => s.Name).Order());
        static IEnumerable<Name> Listed(string words) =>
            File.ReadLines(Repository.Path($"data/vocabulary/{words}.csv")).Select(line => Name.Of(line.Split(',')[0]));

        var catalog = FactorCatalog.Alone(null);
        foreach (var set in BuiltIn.Tables("factors").Select(name => catalog.Named(name, default)))
        {
            foreach (
                var key in set.Factors.Rows.Select(f => f.Pattern).Concat(set.Properties.Rows.Select(p => p.Pattern))
            )
            {
                Assert.True(key.Fuel.IsNone || Listed("fuels").Contains(key.Fuel), $"{set.Name}: {key.Fuel}");
                Assert.True(
                    key.Technology.IsNone || Listed("technologies").Contains(key.Technology),
                    $"{set.Name}: {key.Technology}"
                );
                Assert.Equal(key, BuiltIn.Vocabulary.Usual(key));
            }
            Assert.Empty(set.Factors.Rows.Where(f => f.Pollutant.Phase.Length == 0).Select(f => f.Pollutant.Name));
        }
        Assert.Empty(catalog.Problems.ToList());
    }

    [Fact]
    public void An_alias_finds_the_library_factor_and_the_totals_keep_the_users_name()
    {
        using var project = Using("\"neiva\"", "Cow dung");
        Near.Equal(2.417 * 46 / 30, project.Kg("NOx"), 1e-4);
        Assert.All(project.Compile().Totals(), total => Assert.Equal("Cow dung", total.Fuel));
    }

    [Fact]
    public void A_broader_fuel_stands_in_with_a_warning_and_a_set_brings_its_calorific_values()
    {
        using var project = Using("\"ipcc2006\"", "bituminous-chunk");
        Near.Equal(25.8 * 94.6, project.Kg("CO2"));
        Assert.Contains("that of the broader bituminous-coal stands in", project.Validate().Error);
    }

    [Fact]
    public void Filters_take_in_the_kinds_of_a_fuel()
    {
        var rows = new FactorLibrary().Rows(
            new()
            {
                Sets = ["sun2018"],
                Fuels = ["coal"],
                Pollutants = ["black carbon"],
            }
        );
        Assert.Equal(28, rows.Count);
        Assert.Contains("Table 1", Project.Run("factors", "show", "sun2018", "--technology", "wj").Succeeded().Out);
        Project.Run("factors", "show", "sun2019").Refused("Did you mean \"sun2018\"?");
    }

    [Fact]
    public void A_comparison_averages_replicates_as_Table_1_does()
    {
        var lines = new FactorLibrary().Compare(
            FactorBasis.Fuel,
            new() { Sets = ["sun2018"], Fuels = ["bituminous-chunk"] }
        );
        Assert.Equal(
            [("SC", 10.38), ("HD", 1.86), ("LW", 7.98)],
            lines.Select(l => (l.Technology, Math.Round(l.Factors["EC"], 2)))
        );
    }

    [Fact]
    public void Kilns_compare_for_each_kilogram_of_brick_with_their_efficiency_and_energy_use()
    {
        var lines = new FactorLibrary().Compare(FactorBasis.Product, new() { Sets = ["zavala2018"] });
        Assert.Equal(3, lines.Count);
        Assert.All(lines, line =>
            Assert.True(
                line is { Unit: "g/kg brick", Mce: > 0.85 and < 1, SpecificEnergy: > 1 and < 6 },
                line.ToString()
            )
        );
        Assert.Contains(
            "MJ/kg product",
            Project.Run("factors", "compare", "--basis", "energy", "--technology", "brick-kiln").Succeeded().Out
        );
    }

    [Fact]
    public void A_recipe_gets_the_last_version_imported_unless_it_pins_one()
    {
        using var project = Using("\"mine\"", "coal");
        Outcome Import(string value, params string[] more) =>
            Project.Run([
                "factors",
                "import",
                project.With("f.csv", $"{Project.FactorHeader}coal,EC,{value},g/kg\n").Path("f.csv"),
                "--name",
                "mine",
                "--store",
                project.Path("inventory.db"),
                .. more,
            ]);
        Assert.Contains("mine@1", Import("2").Succeeded().Out);
        Assert.Contains("mine@2", Import("3").Succeeded().Out);
        Assert.Contains("mine@2", Import("3").Succeeded().Out);
        Import("4", "--version", "1").Refused("a version never changes");
        Import("-4").Refused("f.csv, line 2, column value");

        Near.Equal(3, project.Kg());
        Near.Equal(2, project.Replacing("\"mine\"", "\"mine@1\"").Kg());
        project.Replacing("mine@1", "mine@9").Build().Refused("no factor set \"mine@9\"");
    }

    [Fact]
    public void A_factor_derived_from_a_measurement_file_is_imported_and_used_in_a_build()
    {
        using var project = Using("\"field@1\"", "wood", "open-fire");
        Project
            .Run(
                "derive",
                "carbon-balance",
                Repository.Path("data/measurements/carbon-balance.csv"),
                "--out",
                project.Path("derived.csv")
            )
            .Succeeded();
        Project
            .Run(
                "factors",
                "import",
                project.Path("derived.csv"),
                "--name",
                "field",
                "--store",
                project.Path("inventory.db")
            )
            .Succeeded();
        double mean = Duck.Number(
            $"SELECT avg(value) FROM '{project.Path("derived.csv")}' WHERE pollutant = 'CO' AND unit LIKE 'g/kg%'"
        );
        Assert.InRange(mean, 30, 90);
        Near.Equal(mean, project.Cells("CO").Values.Sum());
    }

    [Fact]
    public void An_import_warns_as_a_build_does()
    {
        using var project = new Project().With(
            "f.csv",
            Project.FactorHeader + "coal,PM2.5,1,g/kg\ncoal,OC,120,% PM2.5\n"
        );
        Assert.Contains(
            "OC + EC exceeds PM2.5",
            Project
                .Run("factors", "import", project.Path("f.csv"), "--name", "x", "--store", project.Path("s.db"))
                .Succeeded()
                .Error
        );
    }
}

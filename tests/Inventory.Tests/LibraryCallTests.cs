using System.Reflection;
using Inventory.Cli;
using Inventory.Diagnostics;

namespace Inventory.Tests;

/// <summary>Each call of the library has its own problems and cancellation, and names its own options.</summary>
public sealed class LibraryCallTests : IDisposable
{
    private static readonly CancellationToken Cancelled = new(canceled: true);
    private static readonly ExportOptions OneDay = new(ExportModel.Cmaq) { Days = 1 };

    private readonly Project _project = new();

    public void Dispose() => _project.Dispose();

    [Fact]
    public void A_refused_export_does_not_spoil_the_next()
    {
        var inventory = _project.Compile();

        Assert.Throws<InputException>(() => inventory.ForModel(OneDay with { Days = 0 }));

        Assert.Single(inventory.ForModel(OneDay).Files);
        Assert.Empty(inventory.Warnings);
    }

    [Fact]
    public void The_warnings_of_an_analysis_stay_out_of_a_later_build()
    {
        var inventory = _project.Compile();

        Assert.NotEmpty(inventory.Uncertainty(new() { Draws = 10 }).Warnings);

        inventory.Build(_project.Path("out"));
        Assert.Empty(_project.Json("out/run.json")["warnings"]!.AsArray());
    }

    [Fact]
    public void The_mechanism_of_an_export_is_no_input_of_a_later_build()
    {
        _project["mine.csv"] = "species,pollutant,molar_mass\nSOOT,EC,\n";
        var inventory = _project.Compile();

        Assert.Equal("mine", inventory.ForModel(OneDay with { Mechanism = "mine.csv" }).Mechanism);

        inventory.Build(_project.Path("out"));
        Assert.DoesNotContain("mine.csv", _project["out/run.json"]);
    }

    [Fact]
    public void A_token_governs_only_the_call_that_it_was_given_to()
    {
        using var source = new CancellationTokenSource();
        var inventory = EmissionInventory.Compile(Recipe.Load(_project.Folder), null, source.Token);
        var analysis = inventory.Uncertainty(new() { Draws = 10 }, source.Token);
        var export = inventory.ForModel(OneDay, source.Token);

        source.Cancel();

        // 10 kt × 2 g/kg
        Near.Equal(20_000, inventory.Build(_project.Path("out"), CancellationToken.None).Balance[0].GriddedKg);
        Assert.Contains("grid_uncertainty.parquet", analysis.Write(_project.Path("out"), grid: true));
        Assert.Equal(1, export.Write(_project.Path("cmaq")));
        Assert.True(inventory.Check(_project.Path("baseline.json"), new() { Update = true }).Passed);
    }

    [Fact]
    public void Every_long_call_can_be_cancelled()
    {
        var inventory = _project.Compile();
        var history = new RunHistory(inventory.Build(_project.Path("out")).Store);
        var question = new Question("EC");
        Action[] calls =
        [
            () => inventory.Build(_project.Path("out"), Cancelled),
            () => inventory.Explain(question, Cancelled),
            () => inventory.Uncertainty(null, Cancelled),
            () => inventory.Check(_project.Path("baseline.json"), new() { Update = true }, Cancelled),
            () => inventory.Categories(null, Cancelled),
            () => inventory.ForModel(OneDay, Cancelled),
            () => inventory.ForModel(OneDay).Write(_project.Path("cmaq"), Cancelled),
            () => history.Diff("latest", "latest", Cancelled),
            () => history.Explain("latest", question, Cancelled),
        ];

        Assert.All(calls, call => Assert.ThrowsAny<OperationCanceledException>(call));
    }

    [Fact]
    public void An_error_names_the_option_in_the_library_and_the_flag_at_the_command_line()
    {
        var refusal = Assert.Throws<InputException>(() => _project.Compile().Uncertainty(new() { Draws = 1 }));

        Assert.StartsWith("UncertaintyOptions.Draws: ", refusal.Message);
        Project.Run("uncertainty", _project.Folder, "--draws", "1", "--out", _project.Path("out")).Refused("--draws: ");
    }

    [Fact]
    public void A_value_that_was_set_in_code_is_pointed_to_as_such()
    {
        var recipe = Recipe.Load(_project.Folder).With("grid.resolution", "fine");

        Assert.Equal("""Recipe.With("grid.resolution", "fine")""", EmissionInventory.Validate(recipe)[0].Origin.File);
    }

    [Fact]
    public void Every_option_that_a_message_can_name_has_a_flag()
    {
        var options = typeof(OptionNames).GetFields(BindingFlags.Public | BindingFlags.Static);

        Assert.All(options, option => Assert.StartsWith("--", Flags.Naming((string)option.GetValue(null)!)));
    }
}

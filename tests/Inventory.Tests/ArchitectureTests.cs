using System.Text.RegularExpressions;

namespace Inventory.Tests;

/// <summary>Data flows one way, from the recipe to the files. These tests read the compiled library.</summary>
public class ArchitectureTests
{
    /// <summary>The rooms that every other may use.</summary>
    private static readonly string[] Common = ["Diagnostics", "Quantities", "Accounting"];

    /// <summary>
    /// What else each room may use. The public calls in Api may use them all, and none may use those.
    /// </summary>
    private static readonly Dictionary<string, string> MayUse = new()
    {
        ["Diagnostics"] = "",
        ["Quantities"] = "",
        ["Accounting"] = "",
        ["Keys"] = "",
        ["Recipes"] = "Keys",
        ["Files"] = "",
        ["Formats"] = "Files",
        ["Publishing"] = "Files Formats",
        ["Tables"] = "Keys Recipes Files Formats",
        ["Fuels"] = "Keys Tables",
        ["Sources"] = "Keys Recipes Tables Fuels",
        ["Factors"] = "Keys Formats Tables Fuels Sources",
        ["Ledger"] = "Keys Fuels Sources Factors",
        ["Measurement"] = "Keys Tables",
        ["Space"] = "Keys Recipes Files Formats Tables",
        ["Gridded"] = "Keys Recipes Files Tables Sources Space",
        ["Gridding"] = "Ledger Space",
        ["Time"] = "Keys Recipes Tables",
        ["Chemistry"] = "Keys Recipes Files Formats Tables Sources Factors Ledger",
        ["Lineage"] = "Keys Fuels Sources Factors Ledger Space Gridding",
        ["Store"] = "Files Space Lineage",
        ["Catalog"] = "Keys Recipes Files Tables Fuels Factors Store",
        ["Analysis"] = "Keys Recipes Files Formats Tables Sources Ledger Space Gridding Lineage",
        ["Uncertainty"] = "Keys Recipes Formats Fuels Sources Factors Ledger Space Gridding",
        ["Compile"] = "* Outputs Report Export Uncertainty",
        ["Report"] = "* Outputs Export",
        ["Outputs"] = "* Export",
        ["Export"] = "* Outputs Report Store Analysis Uncertainty",
    };

    private static readonly CompiledTypes Library = new(typeof(Recipe).Assembly);

    public static TheoryData<string> Rooms => [.. Library.Rooms.Except(["Api"])];

    [Theory]
    [MemberData(nameof(Rooms))]
    public void A_room_uses_only_what_lies_upstream_of_it(string room)
    {
        None(Library.UsesFrom(room).Where(use => use.Room is { } other && !Allows(room, other)));
    }

    [Fact]
    public void The_test_sees_a_use_that_no_using_line_shows()
    {
        // The ledger calls source.Key.Sector, and never names the type of a key.
        Assert.Contains(Library.UsesFrom("Ledger"), use =>
            use is { User: "EmissionLedger", Used: "Inventory.Keys.Key" }
        );
    }

    [Theory]
    [InlineData("Fuels")]
    [InlineData("Sources")]
    [InlineData("Factors")]
    [InlineData("Ledger")]
    [InlineData("Gridding")]
    [InlineData("Time")]
    [InlineData("Measurement")]
    [InlineData("Lineage")]
    [InlineData("Uncertainty")]
    public void Calculation_opens_no_file(string room)
    {
        None(Library.UsesFrom(room).Where(use => Regex.IsMatch(use.Used, @"^System\.IO\.(File|Directory)")));
    }

    [Fact]
    public void The_library_leaves_the_terminal_and_its_flags_to_the_program()
    {
        Assert.DoesNotContain(Library.Rooms.SelectMany(Library.UsesFrom), use => use.Used == "System.Console");
        None(Library.Texts.Where(text => Regex.IsMatch(text, "(^| )--[a-z]")));
    }

    [Theory]
    [InlineData("Cmaq")]
    [InlineData("WrfChem")]
    [InlineData("Hemco")]
    public void A_model_is_known_to_one_type_outside_its_folder(string model)
    {
        string folder = $"Inventory.Export.{model}";
        var users = Library
            .UsesFrom("Export")
            .Where(use => use.Used.StartsWith(folder + ".", StringComparison.Ordinal));

        Assert.Single(users.Where(use => use.Namespace != folder).Select(use => use.User).Distinct());
    }

    /// <summary>Names every offender, where Assert.Empty would name the first few.</summary>
    private static void None<T>(IEnumerable<T> offenders) =>
        Assert.True(!offenders.Any(), string.Join('\n', offenders));

    /// <summary>A list that starts with a star names the rooms that may not be used.</summary>
    private static bool Allows(string room, string other)
    {
        string[] listed = MayUse[room].Split(' ');
        if (other == room || Common.Contains(other))
            return true;

        return listed[0] == "*" ? other != "Api" && !listed.Contains(other) : listed.Contains(other);
    }
}

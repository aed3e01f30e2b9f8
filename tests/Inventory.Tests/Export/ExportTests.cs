using static Inventory.Tests.Stored;

namespace Inventory.Tests.Export;

/// <summary>How an export treats its folder. The netCDF library reads the values in ModelChecks.</summary>
public sealed class ExportTests : IDisposable
{
    private readonly Project _project = new();

    public void Dispose() => _project.Dispose();

    private Outcome Export(string line, string folder = "model") =>
        Project.Run(["export", _project.RecipePath, "--out", _project.Path(folder), .. line.Split(' ')]);

    [Theory]
    [InlineData("cmaq")]
    [InlineData("wrfchem")]
    [InlineData("hemco")]
    public void Parts_in_any_order_give_the_bytes_of_one_run(string model)
    {
        string days = $"--model {model} --start 2014-03-01 --days 5";
        Export(days + " --threads 3", "whole").Succeeded();
        Export(days + " --part 3/3").Succeeded();
        Export(days + " --part 1/3 --threads 1").Succeeded();
        var early = Export(days + " --verify");
        Assert.True(early.Code == 1 && early.Error.Contains("2 of 5 files", StringComparison.Ordinal), early.Error);
        Export(days + " --part 2/3").Succeeded();
        Export(days + " --verify").Succeeded();
        Assert.Equal(Visible(_project.Path("whole")), Visible(_project.Path("model")));
    }

    [Fact]
    public void Finished_days_are_not_made_again_and_damaged_or_outdated_ones_are()
    {
        const string Days = "--model cmaq --start 2014-03-01 --days 3";
        Export(Days).Succeeded();
        var before = Visible(_project.Path("model"));
        Assert.Contains("0 written now", Export(Days).Succeeded().Out);

        string day = _project.Path("model/emis_20140302.nc");
        byte[] bytes = File.ReadAllBytes(day);
        bytes[^32] ^= 1;
        File.WriteAllBytes(day, bytes);
        Assert.Contains("where the inventory has", Export(Days + " --verify").Error);
        File.WriteAllBytes(_project.Path("model/emis_20140303.nc"), bytes[..^100]);
        Assert.Contains("2 written now", Export(Days).Succeeded().Out);
        Assert.Equal(before, Visible(_project.Path("model")));

        _project["factors.csv"] = Project.FactorHeader + "coal,EC,3,g/kg\n";
        var outcome = Export("--model cmaq --start 2014-03-01 --days 2").Succeeded();
        Assert.Contains("2 written now", outcome.Out);
        Assert.Contains("other inputs or options: emis_20140303.nc", outcome.Error);
    }

    [Theory]
    [InlineData("emis_20140101.nc")]
    [InlineData("GRIDDESC")]
    public void Another_programs_file_is_left_alone(string name)
    {
        _project["model/" + name] = "mine";
        Export("--model cmaq --days 1").Refused(name, "left alone");
        Assert.Equal("mine", File.ReadAllText(Assert.Single(Directory.GetFiles(_project.Path("model")))));
    }

    [Fact]
    public void A_years_files_hold_the_years_mass_and_going_past_it_is_said()
    {
        var export = _project.Compile().ForModel(new(ExportModel.Cmaq));
        Assert.Equal(365, export.Files.Count);
        Near.Equal(20_000, export.Species.Single(s => s.Variable == "PEC").Kg);
        Assert.Contains(export.Warnings, w =>
            w.Message.Contains("assumed to have the totals of 2014", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("--model cmaq --start 2014-02-30", "a date that exists")]
    [InlineData("--model cmaq --days 0", "--days")]
    [InlineData("--model camx", "cmaq")]
    [InlineData("--model cmaq --frequency monthly", "Only HEMCO")]
    [InlineData("--model wrfchem --style 3", "1 or 2")]
    [InlineData("--model hemco --set grid.resolution=1", "two cells each way")]
    [InlineData("--model cmaq --set height.shares.homes=[0.5,0.4]", "add up to 1")]
    public void Options_that_cannot_be_met_are_refused(string line, string cause) => Export(line).Refused(cause);
}

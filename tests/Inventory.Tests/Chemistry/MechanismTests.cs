namespace Inventory.Tests.Chemistry;

public class MechanismTests
{
    private const string Header = "species,molar_mass,pollutant,factor\n";

    [Theory]
    [InlineData(ExportModel.Cmaq, "cb6-ae7")]
    [InlineData(ExportModel.WrfChem, "radm2-sorgam")]
    [InlineData(ExportModel.WrfChem, "mozcart")]
    [InlineData(ExportModel.WrfChem, "gocart")]
    [InlineData(ExportModel.Hemco, "geos-chem")]
    public void Whatever_the_factors_the_parts_add_up_and_no_mass_goes_unlisted(ExportModel model, string mechanism)
    {
        var random = new Random(6);
        string[] parts = ["OC", "EC", "sulfate", "nitrate", "chloride", "potassium", "iron", "lead"],
            organics = ["C2H4", "C2H6", "formaldehyde", "methanol", "acetone"],
            others = ["CO", "SO2", "NH3", "CH4", "N2O"];
        for (int trial = 0; trial < 25; trial++)
        {
            var grams = parts
                .Concat(organics)
                .Concat(others)
                .Where(_ => random.Next(3) > 0)
                .ToDictionary(p => p, _ => random.NextDouble());
            (grams["PM2.5"], grams["PM10"], grams["NMVOC"]) = (
                8 * random.NextDouble(),
                10 * random.NextDouble(),
                5 * random.NextDouble()
            );
            using var project = Stove.Burning(
                string.Join("; ", grams.Select(g => FormattableString.Invariant($"{g.Key}={g.Value:F17}"))),
                trial % 2 == 0 ? "wood" : "coal"
            );
            if (random.Next(2) == 0)
            {
                project
                    .WithProfile(
                        string.Concat(
                            "POC PNCOM PEC PSI PNH4"
                                .Split(' ')
                                .Select(s =>
                                    FormattableString.Invariant($",,PM2.5,{s},{0.4 * random.NextDouble():F6}\n")
                                )
                        )
                    )
                    .Adding(
                        $"[[species.sources]]\nprofile = \"speciate-{random.GetItems(["4642", "g8746", "1185"], 1)[0]}\""
                    );
            }

            var result = project.Speciate(model, mechanism);
            var species = result
                .Speciation.Species.Where(s => !s.Name.EndsWith("_PRIMARY", StringComparison.Ordinal))
                .ToList();
            double Mass(bool gas) => species.Where(s => s.IsGas == gas).Sum(s => result[s.Name] * s.MolarMass);
            double Given(string[] names) => names.Sum(grams.GetValueOrDefault);
            Assert.All(result.Amounts.Values.Concat(result.Speciation.Unmapped.Select(u => u.Kg)), amount =>
                Assert.True(amount >= 0)
            );

            double coarse = Math.Max(0, grams["PM10"] - grams["PM2.5"]);
            Near.Equal(
                Math.Max(grams["PM2.5"], Given(parts)) + coarse,
                Mass(gas: false) + parts.Concat(["PM2.5", "PM10", "NCOM"]).Sum(result.Lost),
                1e-9
            );
            if (model != ExportModel.Hemco)
                Near.Equal(grams["PM2.5"] + coarse, Mass(gas: false), 1e-9);
            Near.Equal(
                Math.Max(grams["NMVOC"], Given(organics)) + Given(others),
                Mass(gas: true) + organics.Concat(others).Append("NMVOC").Sum(result.Lost),
                1e-9
            );
        }
    }

    [Fact]
    public void A_table_of_ones_own_replaces_the_default_and_is_recorded()
    {
        using var project = Stove
            .Burning("EC=2; Hg=401.18")
            .With("mine.csv", Header + "SOOT,,BC,\nHG0,200.59,Hg,0.5\nX,28,,\n")
            .Adding("[species]\nmechanism = [\"mozcart\", \"mine.csv\"]");
        var result = project.Speciate();
        result.Has(("SOOT", 2), ("HG0", 1));
        Assert.Equal(["X"], result.Speciation.Absent);
        Assert.Equal(8, project.Speciate(ExportModel.WrfChem).Speciation.EmissOpt);
        project.Build().Succeeded();
        Assert.Contains(project.Json("out/run.json")["inputs"]!.AsArray(), input =>
            input!.ToJsonString().Contains("mine.csv", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_mechanism_of_another_model_or_a_misspelt_one_is_refused()
    {
        using var project = new Project();
        Assert.Contains("mozcart is a mechanism of wrfchem", project.Refusal(ExportModel.Cmaq, "mozcart"));
        Assert.Contains("Did you mean \"mozcart\"?", project.Refusal(ExportModel.WrfChem, "mozcat"));
    }

    [Theory]
    [InlineData("A_NAME_OF_17_CHAR,,EC,", "cannot name a species")]
    [InlineData("TFLAG,,EC,", "cannot name a species")]
    [InlineData("CO,,CO,", "both be gases")]
    [InlineData("OM,,OC,1.4", "add up to 1.4")]
    [InlineData("PM,,PM2.5,", "on top of its parts")]
    [InlineData("NO,30,NOx,", "split by moles")]
    public void Validate_names_the_line_of_a_wrong_mechanism(string row, string cause)
    {
        using var project = new Project()
            .With("mine.csv", Header + row + "\n")
            .Adding("[species]\nmechanism = \"mine.csv\"");
        project.Validate().Refused("mine.csv, line 2", cause);
    }

    [Fact]
    public void A_rule_for_no_source_is_a_warning_and_two_for_one_are_an_error()
    {
        using var project = new Project().Adding("[[species.sources]]\nfuels = \"cole\"\nncom = 0.2");
        Assert.Contains("No source matches cole", project.Validate().Succeeded().Error);
        project.Adding("[[species.sources]]\nfuels = \"cole\"\nncom = 0.3").Validate().Refused("line 19", "already");
    }
}

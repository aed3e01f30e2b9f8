namespace Inventory.Tests.Library;

/// <summary>The set against the paper's own arithmetic.</summary>
public class ZavalaTranscriptionTests
{
    private const string Probe = "sampling probe",
        Tracer = "tracer ratio";

    private static readonly List<Entry> Entries =
    [
        .. Duck.Rows(
                $"""
                SELECT technology, pollutant, value, unit, sample, use IS NULL
                FROM read_csv('{Repository.Path(
                    "data/factors/zavala2018.csv"
                )}', all_varchar = true) WHERE country = 'MX'
                """
            )
            .Select(r => new Entry(
                (string)r[0]!,
                (string)r[1]!,
                new Printed((string)r[2]!),
                (string)r[3]!,
                (string)r[4]!,
                (bool)r[5]!
            )),
    ];

    public static TheoryData<string> Kilns => ["mk2-kiln", "campaign-kiln", "fixed-kiln"];

    [Theory]
    [MemberData(nameof(Kilns))]
    public void One_heating_value_turns_Table_2_into_Table_3(string kiln)
    {
        double ncv = Property(kiln, "ncv");
        var perEnergy = Entries.FindAll(e => e.Kiln == kiln && e.Unit == "g/MJ");
        Assert.Equal(6, perEnergy.Count);
        Assert.All(perEnergy, e =>
        {
            var perFuel = PerFuel(kiln, e.Pollutant, e.Technique);
            Assert.Equal(e.Figure.Value, perFuel.Value / ncv, e.Figure.Rounding + (perFuel.Rounding / ncv));
        });
    }

    [Theory]
    [MemberData(nameof(Kilns))]
    public void The_probes_CO_and_CO2_give_its_MCE(string kiln) =>
        Assert.Equal(Property(kiln, "mce"), Mce(kiln, Probe), 0.005);

    [Theory]
    [InlineData("mk2-kiln", 0.94)]
    [InlineData("campaign-kiln", 0.94)]
    [InlineData("fixed-kiln", 0.92)]
    public void The_tracer_techniques_CO_and_CO2_give_its_MCE_to_the_last_digit(string kiln, double mce) =>
        Assert.Equal(mce, Mce(kiln, Tracer), 0.011);

    /// <summary>The paper defines the tracer technique's PM as this sum.</summary>
    [Theory]
    [MemberData(nameof(Kilns))]
    public void The_mass_spectrometers_species_add_up_to_its_particle_mass(string kiln)
    {
        string[] species = ["EC", "OC", "ammonium", "nitrate", "sulfate", "chloride"];
        double sum = Entries
            .Where(e => e.Kiln == kiln && e.Technique == Tracer && species.Contains(e.Pollutant))
            .Sum(e => e.Figure.Value / (e.Unit == "mg/kg" ? 1000 : 1));
        Near.Equal(PerFuel(kiln, "PM2.5", Tracer).Value, sum, 0.01);
    }

    [Theory]
    [MemberData(nameof(Kilns))]
    public void Only_the_probe_is_chosen_for_what_both_techniques_measured(string kiln)
    {
        var both = Entries
            .Where(e => e.Kiln == kiln && e.Unit != "g/MJ")
            .GroupBy(e => e.Pollutant)
            .Where(g => g.Count() > 1)
            .ToList();
        Assert.Equal(
            ["CO2", "CO", "PM2.5", "EC", "OC", "ammonium", "nitrate", "sulfate", "chloride"],
            both.Select(g => g.Key)
        );
        Assert.All(both, g => Assert.Equal(Probe, g.Single(e => e.Chosen).Technique));
    }

    private static Printed PerFuel(string kiln, string pollutant, string technique) =>
        Entries.Single(e => (e.Kiln, e.Pollutant, e.Technique, e.Unit) == (kiln, pollutant, technique, "g/kg")).Figure;

    private static double Mce(string kiln, string technique) =>
        1 / (1 + (PerFuel(kiln, "CO", technique).Value / 28.01 / (PerFuel(kiln, "CO2", technique).Value / 44.01)));

    private static double Property(string kiln, string name) =>
        Duck.Number(
            $"SELECT value FROM '{Repository.Path("data/properties/zavala2018.csv")}' WHERE technology = '{kiln}' AND property = '{name}'"
        );

    private sealed record Entry(
        string Kiln,
        string Pollutant,
        Printed Figure,
        string Unit,
        string Technique,
        bool Chosen
    );
}

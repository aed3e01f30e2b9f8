namespace Inventory.Tests.Library;

/// <summary>The rows of sun2018 against the means and sds that Sun et al. 2018 print, to the rounding of two decimals.</summary>
public class SunTranscriptionTests
{
    /// <summary>Rounding two samples moves their sd by up to 0.005 × √2, and rounding the printed sd by 0.005 more.</summary>
    private const double Rounding = 0.0121;

    private static readonly string Rows = $"read_csv('{Repository.Path("data/factors/sun2018.csv")}')";

    [Theory]
    [InlineData("anthracite-briquette", "WJ", "OC", 1.32, 0.11)]
    [InlineData("anthracite-briquette", "WJ", "EC", 0.07, 0.01)]
    [InlineData("anthracite-chunk", "SC", "OC", 0.57, 0.60)]
    [InlineData("anthracite-chunk", "SC", "EC", 0.30, 0.39)]
    [InlineData("anthracite-chunk", "HD", "OC", 0.40, 0.11)]
    [InlineData("anthracite-chunk", "HD", "EC", 0.03, 0.00)]
    [InlineData("anthracite-chunk", "LW", "OC", 0.69, 0.38)]
    [InlineData("anthracite-chunk", "LW", "EC", 0.30, 0.02)]
    [InlineData("bituminous-briquette", "WJ", "OC", 10.74, 3.27)]
    [InlineData("bituminous-briquette", "WJ", "EC", 0.48, 0.26)]
    [InlineData("bituminous-chunk", "SC", "OC", 4.08, 2.92)]
    [InlineData("bituminous-chunk", "SC", "EC", 10.38, 3.47)]
    [InlineData("bituminous-chunk", "HD", "OC", 1.98, 1.21)]
    [InlineData("bituminous-chunk", "HD", "EC", 1.87, 1.64)]
    [InlineData("bituminous-chunk", "LW", "OC", 5.33, 4.04)]
    [InlineData("bituminous-chunk", "LW", "EC", 7.98, 4.79)]
    public void Each_column_of_Table_1_has_its_printed_mean_and_sd(
        string fuel,
        string stove,
        string pollutant,
        double mean,
        double sd
    )
    {
        string column = $"FROM {Rows} WHERE fuel = '{fuel}' AND technology = '{stove}' AND pollutant = '{pollutant}'";
        Assert.Equal(mean, Duck.Number($"SELECT avg(value) {column}"), Rounding);
        Assert.Equal(sd, Duck.Number($"SELECT stddev_samp(value) {column}"), Rounding);
    }

    [Theory]
    [InlineData("NX", 0.45, 0.17)]
    [InlineData("CZ", 0.63, 0.15)]
    [InlineData("LL", 1.80, 2.16)]
    [InlineData("PDS", 2.25, 5.59)]
    [InlineData("SYS", 8.12, 9.90)]
    [InlineData("XLZ", 2.81, 3.49)]
    [InlineData("LK", 3.30, 3.46)]
    public void Each_coal_has_its_printed_mean_over_the_two_boilers(string coal, double oc, double ec)
    {
        double Mean(string pollutant) =>
            Duck.Number(
                $"SELECT avg(value) FROM {Rows} WHERE sample = '{coal}' AND technology IN ('HD', 'LW') AND pollutant = '{pollutant}'"
            );
        Assert.Equal(oc, Mean("OC"), Rounding);
        Assert.Equal(ec, Mean("EC"), Rounding);
    }

    [Theory]
    [InlineData("briquette", "OC", 8.85)]
    [InlineData("briquette", "EC", 0.40)]
    [InlineData("chunk", "OC", 3.15)]
    [InlineData("chunk", "EC", 5.43)]
    public void Four_parts_bituminous_to_one_of_anthracite_give_the_factors_in_the_text(
        string form,
        string pollutant,
        double printed
    )
    {
        double Mean(string rank) =>
            Duck.Number($"SELECT avg(value) FROM {Rows} WHERE fuel = '{rank}-{form}' AND pollutant = '{pollutant}'");
        Assert.Equal(printed, (0.8 * Mean("bituminous")) + (0.2 * Mean("anthracite")), Rounding);
    }

    [Theory]
    [InlineData("OC", 2.16)]
    [InlineData("EC", 0.42)]
    public void The_four_printed_biomass_fuels_and_the_seven_derived_give_the_mean_of_all_eleven(
        string pollutant,
        double printed
    )
    {
        string rows = $"FROM {Rows} WHERE technology IS NULL AND pollutant = '{pollutant}'";
        Assert.Equal(
            printed,
            Duck.Number($"SELECT sum(value * coalesce(n, 1)) / 11 {rows} AND fuel <> 'biomass'"),
            0.001
        );
        Assert.Equal(printed, Duck.Number($"SELECT value {rows} AND fuel = 'biomass'"));
    }
}

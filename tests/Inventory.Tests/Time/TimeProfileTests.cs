using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Time;

namespace Inventory.Tests.Time;

public class TimeProfileTests
{
    private static readonly string[] Zones =
    [
        "UTC",
        "Asia/Shanghai",
        "Asia/Kathmandu",
        "America/Mexico_City",
        "Australia/Lord_Howe",
        "Pacific/Kiritimati",
        "America/St_Johns",
    ];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 21)];

    internal static string Series(string kind, int first, int count, Func<int, double> weight, string key = "homes") =>
        string.Concat(
            Enumerable.Range(first, count).Select(i => FormattableString.Invariant($"{key},{kind},{i},{weight(i)}\n"))
        );

    /// <summary>The share of the year in some UTC hours.</summary>
    private static double Share(Project project, string start, int hours = 1, string region = "A") =>
        project
            .Compile()
            .Compilation.Inputs.Timing.Of(Name.Of("homes"), Name.Exact(region), new ProblemList())
            .RateOver(new Period(DateTime.Parse(start, null), hours))
        * hours
        * 3600;

    private static Project Profiled(string zone, string rows) =>
        new Project()
            .With("p.csv", "sector,kind,index,weight\n" + rows)
            .Adding($"[time]\nzone = \"{zone}\"\nprofiles = \"p.csv\"");

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_UTC_hours_of_any_year_in_any_zone_add_up_to_the_year(int seed)
    {
        var random = new Random(seed);
        double[] Weights(int count) =>
            [.. Enumerable.Range(0, count).Select(i => i == 0 || random.Next(4) > 0 ? random.NextDouble() : 0)];
        MonthDay InAnyMonth(int day) => new(random.Next(1, 13), day);
        var profile = new TimeProfile(
            seed % 2 == 0 ? Weights(12) : null,
            Weights(7),
            Weights(24),
            [Season.Between(random.NextDouble(), new SeasonDates(InAnyMonth(15), InAnyMonth(14)))]
        );
        double[] shares = profile.SharesByHour(new LocalClock(Zones[seed % 7], 2014 + (seed % 3)));
        Assert.Equal(seed % 3 == 2 ? 8784 : 8760, shares.Length);
        Assert.Equal(1, shares.Sum(), 1e-12);
        Assert.All(shares, share => Assert.True(share >= 0));
    }

    [Fact]
    public void A_months_weight_is_its_share_of_the_year_however_long_it_is()
    {
        using var project = Profiled("UTC", Series("month", 1, 12, m => m) + Series("weekday", 1, 7, d => d));
        Near.Equal(2.0 / 78, Share(project, "2014-02-01", 28 * 24));
        Near.Equal(2.0 / 78 * 7 / (4 * 28), Share(project, "2014-02-02", 24));
    }

    [Fact]
    public void Six_in_the_morning_in_Kathmandu_is_three_quarters_in_UTC_hour_0_and_a_quarter_in_hour_1()
    {
        using var project = Profiled("Asia/Kathmandu", Series("hour", 0, 24, h => h == 6 ? 1 : 0));
        Near.Equal(0.75 / 365, Share(project, "2014-05-05 00:00"));
        Near.Equal(0.25 / 365, Share(project, "2014-05-05 01:00"));
    }

    [Fact]
    public void Daylight_saving_moves_the_hour_and_a_region_may_have_its_own_zone()
    {
        using var project = Profiled("UTC", Series("hour", 0, 24, h => h == 12 ? 1 : 0))
            .Adding("zones = { west = \"Europe/Berlin\" }");
        Assert.Equal(
            [1, 1, 1],
            new[]
            {
                Share(project, "2014-01-10 11:00"),
                Share(project, "2014-07-10 10:00"),
                Share(project, "2014-07-10 12:00", region: "B"),
            }.Select(s => Math.Round(s * 365, 9))
        );
    }

    [Fact]
    public void A_season_over_the_new_year_takes_its_share_on_top_of_the_rest()
    {
        using var project = new Project().Adding(
            "[[time.seasons]]\nsectors = [\"homes\"]\nregions = [\"west\"]\nfrom = \"11-15\"\nto = \"03-15\"\nshare = 0.9"
        );
        Near.Equal((0.9 / 121) + (0.1 / 365), Share(project, "2014-03-15", 24));
        Near.Equal(0.1 / 365, Share(project, "2014-03-16", 24));
        Near.Equal(1.0 / 365, Share(project, "2014-03-15", 24, "B"));
    }

    [Fact]
    public void Heating_follows_the_degrees_below_the_base()
    {
        string days = string.Concat(
            Enumerable
                .Range(0, 365)
                .Select(d => $"A,{new DateOnly(2014, 1, 1).AddDays(d):O},{d switch { 9 => -15, 10 => 5, _ => 20 }}\n")
        );
        using var project = new Project()
            .With("t.csv", "region,date,temperature\n" + days)
            .Adding("[[time.seasons]]\nsectors = [\"homes\"]\ntemperatures = \"t.csv\"\nbase = 15");
        Near.Equal(30.0 / 40, Share(project, "2014-01-10", 24));
        project
            .With("t.csv", project["t.csv"].Replace("A,2014-02-03,20\n", "", StringComparison.Ordinal))
            .Validate()
            .Refused("t.csv, line 2", "lacks 2014-02-03");
        project
            .With("t.csv", "region,date,temperature\nA,01/02/2014,280\n")
            .Validate()
            .Refused("year first", "kelvins", "no temperatures of 2014 for A");
    }

    [Theory]
    [InlineData("Asia/Katmandoo", "", "Did you mean \"Asia/Katmandu\"?")]
    [InlineData("UTC", "homes,hour,24,1\n", "from 0 to 23")]
    [InlineData("UTC", "homes,month,1,1\n", "lacks month 2")]
    [InlineData("UTC", "homes,weekdy,1,1\n", "Did you mean \"weekday\"?")]
    public void A_faulty_profile_is_refused(string zone, string rows, string cause)
    {
        using var project = Profiled(zone, rows);
        project.Validate().Refused(cause);
    }
}

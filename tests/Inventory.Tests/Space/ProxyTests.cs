namespace Inventory.Tests.Space;

public class ProxyTests
{
    private const string Points = "[[proxies]]\nsectors = [\"homes\"]\nfile = \"points.csv\"";

    [Fact]
    public void A_point_on_a_decimal_cell_edge_belongs_to_the_cell_to_its_east_and_north()
    {
        using var project = new Project()
            .With("points.csv", "lon,lat\n0.3,0.7\n")
            .Adding(Points)
            .Replacing("resolution = 0.5", "resolution = 0.1");
        Assert.Equal(new() { [(3, 7)] = 20_000 }, project.Cells());
    }

    [Fact]
    public void A_point_on_a_shared_border_counts_for_one_region()
    {
        using var project = new Project()
            .With("points.csv", "lon,lat\n1,0.2\n0.2,0.2\n")
            .Adding(Points)
            .With("activity.csv", Project.ActivityHeader + "A,2014,homes,coal,10,kt\nB,2014,homes,coal,1,kt\n");
        Assert.Equal(new() { [(0, 0)] = 20_000, [(2, 0)] = 2_000 }, project.Cells());
    }

    [Fact]
    public void Proxies_blend_by_their_shares()
    {
        using var project = new Project()
            .With("points.csv", "lon,lat,people\n0.1,0.1,30\n0.9,0.1,10\n")
            .Replacing("resolution = 0.5", "resolution = [0.5, 1]")
            .Adding(Points + "\nweight = \"people\"\nshare = 0.8\n[[proxies]]\nsectors = [\"homes\"]\nshare = 0.2");
        var cells = project.Cells();
        Near.Equal(20_000 * ((0.8 * 0.75) + (0.2 * 0.5)), cells[(0, 0)]);
        Near.Equal(20_000 * ((0.8 * 0.25) + (0.2 * 0.5)), cells[(1, 0)]);
    }

    [Fact]
    public void Shares_of_a_blend_must_add_up_to_one()
    {
        using var project = new Project().With("points.csv", "lon,lat\n0.1,0.1\n").Adding(Points + "\nshare = 0.8");
        project.Build().Refused("inventory.toml, line 16", "add up to 0.8");
    }

    [Fact]
    public void A_region_where_the_proxy_is_zero_falls_back_to_area_and_is_named()
    {
        using var project = new Project()
            .With("points.csv", "lon,lat,people\n0.1,0.1,0\n1.5,0.5,9\n")
            .Adding(Points + "\nweight = \"people\"");
        Assert.Contains("adds up to zero in A (Alpha), which falls back to area", project.Validate().Error);
        Assert.Equal(4, project.Cells().Count);
    }

    [Fact]
    public void A_point_source_stays_in_its_cell()
    {
        using var project = new Project().With(
            "activity.csv",
            "region,year,sector,fuel,value,unit,lon,lat\nA,2014,kilns,coal,1,kt,0.7,0.7\nA,2014,kilns,coal,3,kt,0.2,0.7\n"
        );
        Assert.Equal(new() { [(0, 1)] = 6_000, [(1, 1)] = 2_000 }, project.Cells());
        Assert.Equal(8_000, Assert.Single(project.Compile().Totals()).EmissionKg);
    }
}

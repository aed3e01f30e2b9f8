using Inventory.Space.Grids;

namespace Inventory.Tests.Space;

public class CoverageTests
{
    private static readonly Grid Small = Grid.LonLat(0, 0, 4, 2, 1, 1);

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 60)];

    private static Dictionary<(int, int), double> Shares(string wkt, Grid grid) =>
        AreaFootprint.Of(Shapes.RegionOf(wkt), grid).Cells().ToDictionary(c => (c.Column, c.Row), c => c.Share);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Shares_are_those_of_intersecting_each_cell_with_NetTopologySuite(int seed)
    {
        var random = new Random(seed);
        double step = new[] { 0.1, 0.25, 1 }[seed % 3],
            south = random.Next(-80, 65),
            west = random.Next(-170, 160);
        var grid = Grid.LonLat(west, south, west + (12 * step), south + (10 * step), step, step);
        var shape = Shapes.Random(
            random,
            west + (12 * step * random.NextDouble()),
            south + (10 * step * random.NextDouble()),
            7 * step * random.NextDouble() + step,
            seed % 2 * step
        );
        var footprint = AreaFootprint.Of(Shapes.RegionOf(shape), grid);

        double whole = Shapes.Area(shape),
            inside = 0;
        for (int row = 0; row < grid.Rows; row++)
        {
            for (int column = 0; column < grid.Columns; column++)
            {
                double share =
                    Shapes.Area(
                        Shapes.Clip(
                            shape,
                            Shapes.Box(
                                grid.X.Edges[column],
                                grid.Y.Edges[row],
                                grid.X.Edges[column + 1],
                                grid.Y.Edges[row + 1]
                            )
                        )
                    ) / whole;
                Assert.Equal(share, footprint.ShareOf(column, row), 1e-11);
                inside += share;
            }
        }
        Assert.Equal(1 - inside, footprint.Outside, 1e-10);
        Assert.Equal(1, footprint.Cells().Sum(c => c.Share) + footprint.Outside, 1e-13);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_fine_grid_summed_up_equals_the_coarse_one(int seed)
    {
        var random = new Random(seed);
        var region = Shapes.RegionOf(
            Shapes.Random(random, 102 + random.NextDouble(), 42 + random.NextDouble(), 3, seed % 2 * 0.1)
        );
        var coarse = AreaFootprint.Of(region, Grid.LonLat(100, 40, 105, 45, 0.5, 0.5));
        var fine = AreaFootprint.Of(region, Grid.LonLat(100, 40, 105, 45, 0.05, 0.02));

        var summed = fine.Cells()
            .GroupBy(c => (Column: c.Column / 10, Row: c.Row / 25))
            .ToDictionary(g => g.Key, g => g.Sum(c => c.Share));
        foreach (var (column, row) in summed.Keys.Union(coarse.Cells().Select(c => (c.Column, c.Row))))
            Assert.Equal(coarse.ShareOf(column, row), summed.GetValueOrDefault((column, row)), 1e-12);
        Assert.Equal(coarse.Outside, fine.Outside, 1e-12);
    }

    [Fact]
    public void Edges_on_decimal_grid_lines_leave_nothing_in_the_neighbours()
    {
        var shares = Shares(
            "POLYGON ((100.3 40.7, 100.6 40.7, 100.6 40.8, 100.3 40.8, 100.3 40.7))",
            Grid.LonLat(100, 40, 101, 41, 0.1, 0.1)
        );
        Assert.Equal([(3, 7), (4, 7), (5, 7)], shares.Keys);
        Assert.All(shares.Values, share => Near.Equal(1.0 / 3, share));
    }

    [Fact]
    public void A_diagonal_through_cell_corners_leaves_nothing_in_the_cells_that_it_only_touches() =>
        Assert.Equal([(0, 0), (1, 0), (1, 1)], Shares("POLYGON ((0 0, 2 0, 2 2, 0 0))", Small).Keys);

    [Fact]
    public void Rows_are_weighted_by_true_area() =>
        Near.Equal(
            0.5 / Shapes.Sin(60),
            Shares("POLYGON ((0 0, 30 0, 30 60, 0 60, 0 0))", Grid.LonLat(0, 0, 30, 60, 30, 30))[(0, 0)]
        );

    [Fact]
    public void A_hole_inside_one_cell_is_taken_from_that_cell()
    {
        double cell = Shapes.Sin(1),
            hole = 0.5 * (Shapes.Sin(0.75) - Shapes.Sin(0.25));
        var shares = Shares(
            "POLYGON ((0 0, 2 0, 2 1, 0 1, 0 0), (0.25 0.25, 0.75 0.25, 0.75 0.75, 0.25 0.75, 0.25 0.25))",
            Small
        );
        Near.Equal((cell - hole) / ((2 * cell) - hole), shares[(0, 0)]);
    }

    [Fact]
    public void Islands_share_by_their_areas() =>
        Near.Equal(
            0.25,
            Shares(
                "MULTIPOLYGON (((0 0, 0.1 0, 0.1 0.5, 0 0.5, 0 0)), ((3.2 0, 3.2 0.5, 3.5 0.5, 3.5 0, 3.2 0)))",
                Small
            )[(0, 0)]
        );

    [Fact]
    public void A_sliver_a_centimetre_wide_is_shared_along_its_length() =>
        Near.Equal(
            1.0 / 3,
            Shares("POLYGON ((0.5 0.5, 3.5 0.5, 3.5 0.5000001, 0.5 0.5000001, 0.5 0.5))", Small)[(1, 0)],
            1e-9
        );

    [Fact]
    public void Half_of_a_region_beyond_the_grid_is_reported_as_outside() =>
        Near.Equal(0.5, AreaFootprint.Of(Shapes.RegionOf("POLYGON ((-1 0, 1 0, 1 1, -1 1, -1 0))"), Small).Outside);

    [Theory]
    [InlineData("POLYGON ((-3 0, -1 0, -2 1, -3 0))")]
    [InlineData("POLYGON ((4 0, 5 0, 4 1, 4 0))")]
    [InlineData("POLYGON ((-2 -1, 6 -1, 6 3, -2 3, -2 -1), (-1 -0.5, 5 -0.5, 5 2.5, -1 2.5, -1 -0.5))")]
    public void A_region_that_misses_the_grid_is_all_outside(string wkt)
    {
        var footprint = AreaFootprint.Of(Shapes.RegionOf(wkt), Small);
        Assert.Empty(footprint.Strips);
        Assert.Equal(1, footprint.Outside);
    }

    [Fact]
    public void The_size_of_a_footprint_follows_the_perimeter()
    {
        var footprint = AreaFootprint.Of(
            Shapes.RegionOf("POLYGON ((0.05 0.05, 3.9 0.1, 2 1.95, 0.05 0.05))"),
            Grid.LonLat(0, 0, 4, 2, 0.001, 0.001)
        );
        Assert.InRange(footprint.Strips.Sum(strip => strip.Length), 3_500_000, 3_700_000);
        Assert.InRange(footprint.Weights.Length, 1, 20_000);
    }
}

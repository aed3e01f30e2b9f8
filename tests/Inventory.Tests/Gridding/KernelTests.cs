using Inventory.Gridding;
using Inventory.Quantities;
using Inventory.Space;
using Inventory.Space.Grids;

namespace Inventory.Tests.Gridding;

public class KernelTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 25)];

    /// <summary>Overlapping footprints with constant strips, varying strips and gaps of every length.</summary>
    private static Layer RandomLayer(Random random, int rows)
    {
        var grid = Grid.LonLat(0, 0, 150, 80, 1, 80.0 / rows);
        Footprint Footprint()
        {
            var builder = new FootprintBuilder();
            for (int row = random.Next(rows / 2); row < rows; row += random.Next(1, 3))
            {
                for (
                    int column = random.Next(70), length;
                    column < grid.Columns;
                    column += length + (random.Next(4) == 0 ? random.Next(70) : 0)
                )
                    builder.Add(
                        row,
                        column,
                        length = Math.Min(random.Next(3) == 0 ? random.Next(1, 90) : 1, grid.Columns - column),
                        random.NextDouble()
                    );
            }
            return builder.Build(outside: random.Next(3))!;
        }
        return Layer.Sum(
            Name.None,
            grid,
            3,
            Enumerable
                .Range(0, random.Next(1, 6))
                .Select(_ => new Load(Footprint(), [random.NextDouble() * 1e9, 0, random.NextDouble()]))
                .ToList()
        );
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_vector_kernel_gives_the_bits_of_the_scalar_kernel_and_of_a_dense_sum(int seed)
    {
        var layer = RandomLayer(new Random(seed), rows: 20);
        var tile = new Tile();
        foreach (var (first, end) in layer.Bands(700))
        {
            tile.Plan(layer, first, end);
            var cells = tile
                .Strips.ToArray()
                .SelectMany(s => Enumerable.Range(s.Column, s.Length).Select(c => (Column: c, s.Row)))
                .ToList();
            Assert.Equal(
                layer
                    .Loads.SelectMany(l => l.Footprint.Cells())
                    .Where(c => c.Row >= first && c.Row < end)
                    .Select(c => (c.Column, c.Row))
                    .Distinct()
                    .OrderBy(c => (c.Row, c.Column)),
                cells
            );
            for (int p = 0; p < layer.Pollutants; p++)
            {
                double[] vector = [.. cells.Select(_ => double.NaN)],
                    scalar = [.. vector];
                tile.Fill(p, vector);
                ScalarKernel.Fill(tile, p, scalar);
                Assert.Equal(scalar, vector);
                Assert.Equal(
                    cells.Select(c =>
                        layer.Loads.Aggregate(0.0, (sum, l) => sum + (l.Kg[p] * l.Footprint.ShareOf(c.Column, c.Row)))
                    ),
                    vector
                );
            }
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Mass_is_conserved_and_the_thread_count_changes_no_bit(int seed)
    {
        var layer = RandomLayer(new Random(seed), rows: 8000);
        (double[] Kg, List<double> Values) With(int threads)
        {
            double[] kg = new double[3];
            return (
                kg,
                [
                    .. layer
                        .Tiles(new ParallelOptions { MaxDegreeOfParallelism = threads })
                        .Summing(kg)
                        .SelectMany(t => t[0].ToArray()),
                ]
            );
        }

        var (one, five) = (With(1), With(5));
        Assert.True(layer.Bands(1 << 17).Count > 1);
        Assert.True(one.Values.SequenceEqual(five.Values));
        Assert.Equal(one.Kg, five.Kg);
        Near.Equal(layer.Loads.Sum(l => l.Kg[0]), one.Kg[0] + layer.OutsideKg(0));
    }

    [Fact]
    public void A_gap_of_two_billionths_fails_the_balance()
    {
        var layer = Layer.Sum(
            Name.Of("homes"),
            Grid.LonLat(0, 0, 1, 1, 1, 1),
            1,
            [new Load(Footprint.At((0, 0)), [1e9])]
        );
        Assert.Single(MassBalance.Close(layer, [new Pollutant("EC")], [1e9], [1e9 - 0.5]));
        Assert.Contains(
            "EC in homes",
            Assert
                .Throws<BalanceException>(() => MassBalance.Close(layer, [new Pollutant("EC")], [1e9], [1e9 - 2]))
                .Message
        );
    }
}

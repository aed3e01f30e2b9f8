using System.Text;
using Inventory.Formats.NetCdf;
using Inventory.Space.Grids;
using Inventory.Space.Rasters;

namespace Inventory.Tests;

public sealed class RasterTests : IDisposable
{
    private const string Header = "ncols 3\nnrows 2\nxllcorner 10\nyllcorner 40\ncellsize 0.5\n";

    /// <summary>CDF-2 with char v(t unlimited, s = 3) holding "abc" and "def". As the only record variable it is not padded.</summary>
    private static readonly byte[] TwoRecords = Convert.FromHexString(
        "43444602000000020000000a0000000200000001740000000000000000000001730000000000000300000000000000000000000b"
            + "000000010000000176000000000000020000000000000001000000000000000000000002000000040000000000000064616263646566"
    );

    private readonly Project _project = new();

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData("00000002")]
    [InlineData("ffffffff")]
    public void A_lone_record_variable_is_unpadded_whether_or_not_the_header_counts_its_records(string records)
    {
        using var file = NetCdfReader.Open(
            Write([.. TwoRecords[..4], .. Convert.FromHexString(records), .. TwoRecords[8..]]),
            "v.nc"
        );
        Assert.Equal([("t", 2), ("s", 3)], file["v"]!.Dimensions);
        double[] whole = new double[6],
            part = new double[4];
        file.Read(file["v"]!, [0, 0], [2, 3], whole);
        file.Read(file["v"]!, [0, 1], [2, 2], part);
        Assert.Equal("abcdef bcef", string.Concat(whole.Append(' ').Concat(part).Select(c => (char)c)));
    }

    [Fact]
    public void A_classic_file_cut_short_anywhere_is_refused_on_opening() =>
        Assert.All(Enumerable.Range(0, TwoRecords.Length), length =>
            Assert.Throws<InputException>(() => NetCdfReader.Open(Write(TwoRecords[..length]), "v.nc"))
        );

    [Theory]
    [InlineData(Header + "1 2 3\n4 0 6.5\n")]
    [InlineData(Header + "1 2\n3 4\n-9999\n65e-1")]
    [InlineData(Header + "NODATA_value -3.40282e+38\n1 2 3\n4 -3.4028234663852886e38 6.5\n")]
    [InlineData(Header + "nodata_value nan\n+1 2. 3\n4 nan 6.5\n\u001a")]
    [InlineData(
        "\uFEFFNROWS\t2\r\nNCOLS\t3\r\nXLLCENTER 10,25\r\nYLLCENTER 40,25\r\nDX 0,5\r\nDY 0,5\r\n\r\n 1\t2\t3 \r\n 4\t0\t6,5 \r\n"
    )]
    public void An_ASCII_grid_runs_from_the_north_however_it_is_laid_out(string text)
    {
        using var raster = Pixels.Open(Write(text));
        Assert.Equal([10, 10.5, 11, 11.5], raster.Lon.Edges);
        Assert.Equal([40, 40.5, 41], raster.Lat.Edges);
        Assert.Equal([4, 0, 6.5, 1, 2, 3], raster.All());
        Assert.Equal([2, 3], raster.Window(1, 1, 1, 2));
    }

    [Fact]
    public void Windows_of_a_large_ASCII_grid_with_wrapped_rows_find_their_values()
    {
        string values = string.Join(
            '\n',
            Enumerable.Range(0, 300 * 400).Chunk(7).Select(line => string.Join(' ', line))
        );
        using var raster = Pixels.Open(
            Write("ncols 400\nnrows 300\nxllcorner 0\nyllcorner 0\ncellsize 0.1\n" + values)
        );
        Assert.All(Enumerable.Range(0, 300), row =>
            Assert.Equal([((299 - row) * 400) + row, ((299 - row) * 400) + row + 1], raster.Window(row, 1, row, 2))
        );
    }

    [Theory]
    [InlineData(Header + "1 2 3\n4 5", "There are 5 values, but ncols × nrows is 6")]
    [InlineData(Header + "1 2 3\n4 5 6 7", "There are 7 values")]
    [InlineData(Header + "1 2 3\n4 5x 6", "line 7: \"5x\" is not a number")]
    [InlineData(Header + "1 2 3\n4 - 6", "line 7: \"-\" is not a number")]
    [InlineData(Header + "nodata -1\n1 2 3 4 5 6", "Did you mean \"nodata_value\"?")]
    [InlineData("ncols 1\nnrows 1\nxllcorner 0\nyllcorner 0\n1", "no cellsize")]
    [InlineData("ncols 9e9\nnrows 9e9\nxllcorner 0\nyllcorner 0\ncellsize 1\n1", "9000000000 pixels")]
    [InlineData(
        "ncols 1\nnrows 1\nxllcorner 500000\nyllcorner 4000000\ncellsize 1000\n1",
        "gdalwarp -t_srs EPSG:4326 -r sum"
    )]
    [InlineData("", "The file is empty")]
    [InlineData("lon,lat\n1,2\n", "not a GeoTIFF, netCDF or Esri ASCII raster")]
    public void A_bad_ASCII_grid_is_refused_with_its_cause(string text, string cause) =>
        Assert.Contains(
            cause,
            Assert
                .Throws<InputException>(() =>
                {
                    using var raster = Pixels.Open(Write(text));
                    raster.All();
                })
                .Message
        );

    [Theory]
    [InlineData(-180, 0.00833333333)]
    [InlineData(-179.99999999, 0.0083333333333333)]
    [InlineData(-180.000001, 0.0083333)]
    [InlineData(-180, (double)(1f / 120))]
    public void A_rounded_step_and_corner_become_the_lattice_that_was_meant(double west, double step) =>
        Assert.Equal(Axis.Regular(-180, 180, 43200).Edges, PixelEdges.FromStep(west, 0, step, 43200));

    [Fact]
    public void A_lattice_that_is_not_near_a_clean_one_stays_where_it_is()
    {
        double[] edges = PixelEdges.FromStep(73.5577, 0, 0.008983152841195215, 1000);
        Near.Equal(73.5577, edges[0]);
        Near.Equal(82.540852841195215, edges[^1]);
    }

    [Fact]
    public void A_TIFF_made_by_hand_is_read_from_the_south_without_the_chosen_no_data_value()
    {
        using var raster = Pixels.Open(Write(Tiff(width: 2)), noData: 3);
        Assert.Equal([10, 10.5, 11], raster.Lon.Edges);
        Assert.Equal([40, 40.5, 41], raster.Lat.Edges);
        Assert.Equal([0, 4, 1, 2], raster.All());
    }

    [Theory]
    [InlineData(1_000_000, "pixels are missing")]
    [InlineData(int.MaxValue, "pixels along one side")]
    public void A_TIFF_that_declares_more_than_it_holds_is_refused_on_opening(int width, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Pixels.Open(Write(Tiff(width)))).Message);

    [Fact]
    public void Damaged_files_are_read_or_refused_and_never_crash() =>
        Assert.All([Tiff(width: 2), TwoRecords, Encoding.UTF8.GetBytes(Header + "1 2 3\n4 0 6.5\n")], bytes =>
            Assert.InRange(Pixels.Refusals(bytes, _project.Path("damaged"), 1000), 200, 1000)
        );

    /// <summary>Two rows of bytes, 1 2 over 3 4, of 0.5° from 10°E, 41°N.</summary>
    private static byte[] Tiff(int width)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write([(byte)'I', (byte)'I', 42, 0, 84, 0, 0, 0, 1, 2, 3, 4]);
        foreach (double value in new[] { 0.5, 0.5, 0, 0, 0, 0, 10, 41, 0 })
            writer.Write(value);
        (int Tag, int Type, int Count, int Value)[] entries =
        [
            (256, 4, 1, width),
            (257, 3, 1, 2),
            (258, 3, 1, 8),
            (273, 4, 1, 8),
            (279, 4, 1, 4),
            (33550, 12, 3, 12),
            (33922, 12, 6, 36),
        ];
        writer.Write((short)entries.Length);
        foreach (int word in entries.SelectMany(e => new[] { e.Tag | (e.Type << 16), e.Count, e.Value }).Append(0))
            writer.Write(word);
        return bytes.ToArray();
    }

    private string Write(string text) => Write(Encoding.UTF8.GetBytes(text));

    private string Write(byte[] bytes)
    {
        File.WriteAllBytes(_project.Path("raster"), bytes);
        return _project.Path("raster");
    }
}

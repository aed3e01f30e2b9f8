using Inventory.Formats.NetCdf;
using Inventory.Space.Grids;
using Inventory.Space.Rasters;

namespace Inventory.Tests;

/// <summary>The files of rasters.py, written once.</summary>
public sealed class WrittenRasters : IDisposable
{
    public WrittenRasters() =>
        Child
            .Start(["/usr/bin/python3", Repository.Path("tests/Inventory.Checks/rasters.py")], Folder)
            .Finish()
            .Succeeded();

    public string Folder { get; } = Directory.CreateTempSubdirectory("inventory-rasters-").FullName;

    public string this[string name] => Path.Combine(Folder, name);

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}

/// <summary>What GDAL and the netCDF library write is read back to the values that they were given.</summary>
public class RasterChecks(WrittenRasters files) : IClassFixture<WrittenRasters>
{
    [Theory]
    [InlineData("same-*.tif", null, 67)]
    [InlineData("same-*.nc", null, 36)]
    [InlineData("same-*.asc", null, 1)]
    [InlineData("bands-*.tif", "2", 4)]
    [InlineData("bands-*.tif", "R&D 2", 4)]
    public void Every_form_of_one_raster_gives_the_same_edges_and_values(string pattern, string? band, int forms)
    {
        string[] paths = Directory.GetFiles(files.Folder, pattern);
        Assert.Equal(forms, paths.Length);
        Assert.All(paths, path =>
        {
            Assert.True(RasterFile.IsOne(path));
            using var raster = Pixels.Open(path, band);
            Assert.Equal(Enumerable.Range(0, 41).Select(i => 100 + (i / 4.0)), raster.Lon.Edges);
            Assert.Equal(Enumerable.Range(0, 37).Select(i => 20 + (i / 4.0)), raster.Lat.Edges);
            Assert.Equal(Expected(0, 36, 0, 40), raster.All());
            Assert.Equal(Expected(3, 19, 13, 22), raster.Window(3, 19, 13, 22));
            Assert.Equal(Expected(35, 1, 39, 1), raster.Window(35, 1, 39, 1));
        });
    }

    [Fact]
    public void Tiles_that_a_sparse_file_leaves_out_are_zero()
    {
        using var raster = Pixels.Open(files["sparse.tif"]);
        Assert.Equal(Expected(0, 36, 0, 40).Select((value, i) => i % 40 < 16 ? 0 : value), raster.All());
    }

    [Fact]
    public void A_long_LZW_strip_passes_through_every_code_width_and_many_resets()
    {
        using var raster = Pixels.Open(files["noise.tif"]);
        Assert.Equal(File.ReadAllBytes(files["noise.bytes"]).Select(b => (double)b), raster.All());
    }

    [Theory]
    [InlineData("same-packed.tif", "", "kg")]
    [InlineData("ceds.nc", "time:0 sector:0", "kg m-2 s-1")]
    public void The_unit_is_the_files_own(string name, string select, string unit)
    {
        using var raster = Pixels.Open(files[name], select: select);
        Assert.Equal(unit, raster.Unit);
    }

    /// <summary>Blocks are 16 pixels square and start in the north-west, so the window meets six of nine.</summary>
    [Theory]
    [InlineData("same-Float32-deflate3.tif")]
    [InlineData("same-NETCDF4-f4.nc")]
    public void Reading_row_by_row_decodes_only_the_blocks_under_the_window_and_each_once(string name)
    {
        long window = BytesRead(name, raster =>
        {
            for (int row = 0; row < 36; row++)
                raster.Window(row, 1, 17, 20);
        });

        Assert.Equal(BytesRead(name, raster => ReadOnePixelOfEachBlock(raster, [16, 32])), window);
        Assert.True(window < BytesRead(name, raster => ReadOnePixelOfEachBlock(raster, [0, 16, 32])));
    }

    [Theory]
    [InlineData("tenth.nc", 0, 360, 3600, -90, -89.8, 2)]
    [InlineData("kilometre.nc", 73, 136, 7560, 53, 53.025, 3)]
    public void Single_precision_centres_give_a_clean_lattice(
        string name,
        double west,
        double east,
        int columns,
        double south,
        double north,
        int rows
    )
    {
        using var raster = Pixels.Open(files[name]);
        Assert.Equal(Axis.Regular(west, east, columns).Edges, raster.Lon.Edges);
        Assert.Equal(Axis.Regular(south, north, rows).Edges, raster.Lat.Edges);
    }

    [Fact]
    public void Pixels_end_at_the_poles_and_go_round_the_globe_once()
    {
        using Raster geos = Pixels.Open(files["geos.nc"]),
            nodes = Pixels.Open(files["nodes.nc"]),
            jump = Pixels.Open(files["jump.nc"]);
        Assert.Equal([-90, -88, -84, 84, 88, 90], geos.Lat.Edges[..3].Concat(geos.Lat.Edges[^3..]));
        Assert.Equal([-90, -45, 45, 90], nodes.Lat.Edges);
        Assert.Equal([-225, -135, -45, 45, 135], nodes.Lon.Edges);
        Assert.Equal([358, 359, 360, 361], jump.Lon.Edges);
        Assert.Equal([-0.5, 0.5, 2.5, 5.5], jump.Lat.Edges);
    }

    /// <summary>Σ month = 78. Σ month × days = 2382 in a common year, and 2384 in a leap year.</summary>
    [Theory]
    [InlineData("ceds.nc", 2015, "sector:sum", false, 3 * 78, null)]
    [InlineData("ceds.nc", 2016, "sector:sum", true, 2 * 3 * 2382 / 365.0, null)]
    [InlineData("ceds.nc", 2015, "sector:=20", true, 2 * 2382 / 365.0, null)]
    [InlineData("ceds.nc", 2020, "sector:0 time:=2016", false, 2 * 78, 2016)]
    [InlineData("ceds.nc", 2020, "sector:1 time:14", true, 2 * 2 * 3, null)]
    [InlineData("monthly.nc", 2016, "", true, 2384 / 366.0, null)]
    [InlineData("monthly.nc", 2014, "", false, 78, 2016)]
    [InlineData("half-year.nc", 2016, "time:sum", false, 21, null)]
    [InlineData("yearly.nc", 2014, "", true, 2, null)]
    [InlineData("daily.nc", 2014, "", false, 360, null)]
    public void A_years_records_are_added_or_as_a_flux_averaged_by_duration(
        string name,
        int year,
        string select,
        bool flux,
        double factor,
        int? otherYear
    )
    {
        using var raster = Pixels.Open(files[name], "BC", year, select, flux);
        Assert.All(Expected(2, 30, 1, 5).Zip(raster.Window(2, 30, 1, 5)), pair =>
            Near.Equal(pair.First * factor, pair.Second)
        );
        Assert.Equal(otherYear, raster.Year);
    }

    [Theory]
    [InlineData("utm.tif", null, "", "\"WGS 84 / UTM zone 50N\" (EPSG:32650)", "-r sum")]
    [InlineData("utm.asc", null, "", "UTM_Zone_50N", "-r sum")]
    [InlineData("utm.nc", null, "", "transverse_mercator", "-r sum")]
    [InlineData("rotated.tif", null, "", "rotated", "gdalwarp")]
    [InlineData("jpeg.tif", null, "", "JPEG", "gdal_translate")]
    [InlineData("bands-plain.tif", null, "", "3 bands", "2 (\"R&D 2\")")]
    [InlineData("bands-plain.tif", "4", "", "no band \"4\"", "number or description")]
    [InlineData("monthly.nc", null, "", "2 gridded variables", "BC, OC")]
    [InlineData("monthly.nc", "bc", "", "no variable", "Did you mean \"BC\"?")]
    [InlineData("half-year.nc", "BC", "", "do not cover", "select = { time = 0 }")]
    [InlineData("ceds.nc", null, "sector:0", "only for 2015, 2016", "time = \"=2015\"")]
    [InlineData("ceds.nc", null, "time:0", "2 values along", "select = { sector = \"sum\" }")]
    [InlineData("ceds.nc", null, "time:0 sector:2", "selects nothing", "from 0 to 1")]
    [InlineData("ceds.nc", null, "time:0 sector:=30", "no value 30", "10, 20")]
    [InlineData("ceds.nc", null, "sectors:0", "no dimension", "Did you mean \"sector\"?")]
    public void A_refusal_gives_the_cause_and_the_remedy(
        string name,
        string? variable,
        string select,
        string cause,
        string remedy
    )
    {
        string message = Assert
            .Throws<InputException>(() => Pixels.Open(files[name], variable, select: select))
            .Message;
        Assert.All([name, cause, remedy], part => Assert.Contains(part, message));
    }

    [Theory]
    [InlineData("same-Int16-BIG-lzw2.tif")]
    [InlineData("same-Float64-LITTLE-big.tif")]
    [InlineData("same-packed.tif")]
    [InlineData("same-packbits.tif")]
    [InlineData("same-meic.nc")]
    [InlineData("same-NETCDF3_64BIT_DATA.nc")]
    [InlineData("same-NETCDF4-i2.nc")]
    [InlineData("yearly.nc")]
    public void A_damaged_file_is_read_or_refused_and_never_crashes(string name) =>
        Assert.InRange(Pixels.Refusals(File.ReadAllBytes(files[name]), files["damaged"], 300), 60, 300);

    private static IEnumerable<double> Expected(int firstRow, int rows, int firstColumn, int columns) =>
        Enumerable
            .Range(firstRow, rows)
            .SelectMany(row =>
                Enumerable.Range(firstColumn, columns).Select(column => (double)(((7 * column) + (13 * row)) % 101))
            );

    private static void ReadOnePixelOfEachBlock(Raster raster, int[] columns)
    {
        foreach (int row in new[] { 3, 19, 35 })
        {
            foreach (int column in columns)
                raster.Window(row, 1, column, 1);
        }
    }

    /// <summary>What some reads take from a file once it is open. A block is fetched whenever it is decoded.</summary>
    private long BytesRead(string name, Action<Raster> read)
    {
        var stream = new CountingStream(File.ReadAllBytes(files[name]));
        var choice = new RasterChoice(null, 2014, null, new Dictionary<string, string>());
        using Raster raster = name.EndsWith(".tif", StringComparison.Ordinal)
            ? GeoTiffRaster.Of(stream, name, choice)
            : NetCdfRaster.Of(new HdfReader(stream, name), name, choice);
        long toOpen = stream.BytesRead;
        read(raster);
        return stream.BytesRead - toOpen;
    }

    /// <summary>A class derived from MemoryStream has its reads of spans passed to the method for arrays.</summary>
    private sealed class CountingStream(byte[] bytes) : MemoryStream(bytes)
    {
        public long BytesRead { get; private set; }

        public override int Read(byte[] buffer, int offset, int count)
        {
            int read = base.Read(buffer, offset, count);
            BytesRead += read;
            return read;
        }
    }
}

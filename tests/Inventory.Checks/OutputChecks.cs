using System.Globalization;
using System.Text.Json.Nodes;
using Inventory.Formats.NetCdf;
using Inventory.Outputs.Grids;
using Inventory.Space.Grids;
using Inventory.Space.Projections;

namespace Inventory.Tests;

/// <summary>Our netCDF and GeoTIFF files, as GDAL, PROJ, CDO and netcdf-c read them.</summary>
public sealed class OutputChecks : IDisposable
{
    private const double Seconds2014 = 365 * 86_400;

    private readonly Project _project = Project
        .From("tests/cases/three-districts")
        .Adding("[output]\nformats = [\"netcdf\", \"geotiff\"]");

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData(2014, 365)]
    [InlineData(2016, 366)]
    public void The_field_sums_of_CDO_are_our_totals_over_the_real_length_of_the_year(int year, int days)
    {
        _project["activity.csv"] = _project["activity.csv"].Replace("2014", $"{year}", StringComparison.Ordinal);
        _project.Build("--year", $"{year}", "--set", "grid.resolution=0.004").Succeeded();
        Assert.All(FieldSums(_project.Path("out/grid.nc")).Zip([380113.1460117, 1374032.8650291]), sum =>
            Near.Equal(sum.Second, sum.First * days * 86_400, 1e-9)
        );
        Near.Equal(
            29613.1460117,
            FieldSums(_project.Path("out/netcdf_by_sector/grid_kilns.nc"))[0] * days * 86_400,
            1e-9
        );
        Assert.Contains(
            $"\"{year}-01-01\", \"{year + 1}-01-01\"",
            Run("ncdump", "-t", "-v", "time_bnds", _project.Path("out/grid.nc"))
        );
    }

    [Fact]
    public void GDAL_finds_the_expected_cell_and_the_names_and_units_of_the_bands()
    {
        _project.Build().Succeeded();
        Near.Equal(403042.287007, ValuesAt(_project.Path("out/grid.tif"), 101.1, 42.9)[1], 1e-9);
        Near.Equal(
            403042.287007 / 9115811107.66 / Seconds2014,
            ValuesAt($"NETCDF:{_project.Path("out/grid.nc")}:PM2_5", 101.1, 42.9)[0],
            1e-9
        );
        var info = JsonNode.Parse(Run("gdalinfo", "-json", _project.Path("out/grid.tif")))!;
        Assert.Equal(
            ["EC kg Float64", "PM2.5 kg Float64"],
            info["bands"]!.AsArray().Select(b => $"{b!["description"]} {b["unit"]} {b["type"]}")
        );
        Assert.Equal([100, 1, 0, 43, 0, -1], info["geoTransform"]!.AsArray().Select(n => (double)n!));
        Assert.Contains("ID[\"EPSG\",4326]", (string)info["coordinateSystem"]!["wkt"]!);
    }

    [Theory]
    [InlineData(0, "II+")]
    [InlineData(1 << 30, "II*")]
    public void Both_kinds_of_TIFF_hold_the_values_the_empty_rows_and_a_title_with_markup(
        long bigAbove,
        string signature
    )
    {
        const string Title = "<煤> &amp; \"coke\"";
        string path = Fields
            .Numbered(Grid.LonLat(0, 0, 3, 4, 1, 1), (column, row) => row is 1 or 2 && column != row)
            .Write(_project.Path("grid.tif"), (stream, field, tiles) =>
                GridGeoTiff.Write(stream, field, tiles, Title, bigAbove)
            );
        Assert.StartsWith(signature, File.ReadAllText(path), StringComparison.Ordinal);
        Assert.Equal(
            [0, 0, 0, 2001, 2002, 0, 1001, 0, 1003, 0, 0, 0],
            Numbers(Run("gdal_translate", "-q", "-of", "XYZ", "-b", "1", path, "/vsistdout/"))
                .Chunk(3)
                .Select(xyz => xyz[2])
        );
        Assert.Equal(Title, (string)JsonNode.Parse(Run("gdalinfo", "-json", path))!["metadata"]![""]!["title"]!);
    }

    /// <summary>Cells of 100 m, so that a parameter that a reader takes otherwise moves the place off the grid.</summary>
    [Theory]
    [InlineData("Lambert", 33, 45, -97, -97, 40)]
    [InlineData("Lambert", 30, 30, 110, 104, 36)]
    [InlineData("Lambert", -40, -15, 133.3, 140, -27.5)]
    [InlineData("Polar", 45, 45, -98, -98, 90)]
    [InlineData("Polar", -71, -71, 20, 60, -75)]
    [InlineData("Mercator", 20, 20, 100, 106, 12)]
    public void GDAL_and_CDO_put_a_projected_cell_where_we_do(
        string kind,
        double parallel1,
        double parallel2,
        double meridian,
        double originLon,
        double originLat
    )
    {
        var grid = Fields.On(
            new(Enum.Parse<GridProjectionKind>(kind), parallel1, parallel2, meridian, new(originLon, originLat)),
            -900_000,
            700_000,
            100,
            4,
            3
        );
        var field = Fields.Numbered(grid);
        string tif = field.Write(_project.Path("grid.tif"), (stream, f, tiles) =>
            GridGeoTiff.Write(stream, f, tiles, "test")
        );
        string nc = field.Write(_project.Path("grid.nc"), (stream, f, tiles) =>
            GridNetCdf.Write(stream, f, tiles, "test", 2014, "test")
        );
        var (lon, lat) = grid.Centre(3, 2);

        Assert.Equal([2004, 4008], ValuesAt(tif, lon, lat));
        Near.Equal(2004, ValuesAt($"NETCDF:{nc}:EC", lon, lat)[0] * grid.Area(3, 2) * Seconds2014, 1e-9);
        Near.Equal(12_030, FieldSums(nc)[0] * Seconds2014, 1e-9);

        double[] cell = Numbers(
            Run("cdo", "-s", "outputtab,lon,lat,nohead", "-selindexbox,4,4,3,3", "-selname,EC", nc)
        );
        Assert.All(cell.Zip([lon, lat]), pair => Near.Equal(pair.Second, pair.First, 1e-5));

        // CDO works the areas out from the corners once it is denied ours.
        Run(
            "/usr/bin/python3",
            "-c",
            "import sys, netCDF4\nwith netCDF4.Dataset(sys.argv[1], 'a') as d: [d[v].delncattr('cell_measures') for v in ('EC', 'PM2_5')]",
            nc
        );
        Near.Equal(
            grid.Area(3, 2),
            Numbers(Run("env", "PLANET_RADIUS=6370000", "cdo", "-s", "outputf,%.17g", "-gridarea", "-selname,EC", nc))[
                ^1
            ],
            1e-4
        );
    }

    [Fact]
    public void Ncdump_reads_every_type_of_attribute_and_variable()
    {
        using (var stream = File.Create(_project.Path("types.nc")))
        {
            var file = new NetCdfWriter(stream)
                .With("empty", "")
                .With("text", "abcde")
                .With("ints", new[] { 1, -2 })
                .With("one", 0.5f)
                .With("doubles", new[] { 0.25, 1e300 });
            var (time, three) = (file.Unlimited("time", 2), file.Dimension("three", 3));
            var (c, f) = (
                file.Variable<byte>("c", time, three),
                file.Variable<float>("f", time, three).With("levels", new[] { 1f, 2.5f })
            );
            var (i, d) = (file.Variable<int>("i", three).With("FieldType", 104), file.Variable<double>("d"));
            file.Write(f, [1.5f, -2], record: 1, offset: 1);
            file.Write(c, "abc"u8, record: 1);
            file.Write(i, [7, 8, -9]);
            file.Write(d, [0.125]);
            file.Complete();
        }
        string dump = string.Join(
            ' ',
            Run("ncdump", _project.Path("types.nc")).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
        );
        Assert.Contains("f:levels = 1.f, 2.5f ; int i(three) ; i:FieldType = 104 ; double d ;", dump);
        Assert.Contains(
            ":empty = \"\" ; :text = \"abcde\" ; :ints = 1, -2 ; :one = 0.5f ; :doubles = 0.25, 1.e+300 ;",
            dump
        );
        Assert.Contains("c = \"\", \"abc\" ; f = 0, 0, 0, 0, 1.5, -2 ; i = 7, 8, -9 ; d = 0.125 ;", dump);
    }

    /// <summary>A reader that warns has found fault with the file.</summary>
    private static string Run(params string[] command)
    {
        var outcome = Child.Run(command).Succeeded();
        Assert.True(outcome.Error.Length == 0, outcome.Error);
        return outcome.Out;
    }

    private static double[] Numbers(string text) =>
        [
            .. text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
                .Select(n => double.Parse(n, CultureInfo.InvariantCulture)),
        ];

    /// <summary>In kg/s, for each pollutant.</summary>
    private static double[] FieldSums(string path) =>
        Numbers(Run("cdo", "-s", "outputf,%.17g", "-fldsum", "-mul", path, "-gridarea", path));

    private static double[] ValuesAt(string dataset, double lon, double lat) =>
        Numbers(
            Run(
                "gdallocationinfo",
                "-valonly",
                "-wgs84",
                dataset,
                lon.ToString(CultureInfo.InvariantCulture),
                lat.ToString(CultureInfo.InvariantCulture)
            )
        );
}

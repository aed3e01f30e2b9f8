using Inventory.Space.Grids;

namespace Inventory.Tests.Reading;

/// <summary>The expected corners and centres are those that geogrid wrote into the geo_em files of these domains.</summary>
public class WrfDomainTests
{
    private const string Nested = """
        &share
         max_dom = 3,
        /
        &geogrid
         parent_id = 1, 1, 2,
         parent_grid_ratio = 1, 3, 5,
         i_parent_start = 1, 53, 165,
         j_parent_start = 1, 83, 50,
         e_we = 201, 271, 151,
         e_sn = 201, 181, 131,
         geog_data_path = '/data/geog!/',
         dx = 30000, dy = 30000,
         map_proj = 'lambert',
         ref_lat = 30, ref_lon = 87,
         truelat1 = 30, truelat2 = 35, stand_lon = 87,
        /
        """;

    private static Grid Read(string text, int domain = 1)
    {
        using var project = new Project()
            .With("namelist.wps", text)
            .WithGrid($"wrf = \"namelist.wps\"\ndomain = {domain}");
        return project.ReadGrid();
    }

    private static void HasCorners(Grid grid, double west, double south, double east, double north)
    {
        Places.Within(10, new(west, south), grid.PlaceAt(grid.X.Min, grid.Y.Min));
        Places.Within(10, new(east, north), grid.PlaceAt(grid.X.Max, grid.Y.Max));
    }

    [Theory]
    [InlineData(1, 63.28793, 1.47938, 128.75201, 51.28386)]
    [InlineData(2, 72.87482, 24.30488, 101.82153, 40.52645)]
    [InlineData(3, 89.06686, 29.53291, 92.29712, 31.77802)]
    public void Nests_lie_where_geogrid_puts_them(int domain, double west, double south, double east, double north) =>
        HasCorners(Read(Nested, domain), west, south, east, north);

    [Theory]
    [InlineData(
        "'lambert' ref_lat=34.83 ref_lon=-81.03 truelat1=30 truelat2=60 stand_lon=-98 dx=3e4 dy=3e4 e_we=74 e_sn=61",
        -93.80841,
        28.04484,
        -65.76495,
        39.70599
    )]
    [InlineData(
        "'mercator' ref_lat=-8 ref_lon=-62 truelat1=-8 stand_lon=120 dx=3e4 dy=3e4 e_we=211 e_sn=131",
        -90.61152,
        -24.91367,
        -33.38848,
        9.63996
    )]
    [InlineData(
        "'polar' ref_lat=76 ref_lon=-68 truelat1=76 stand_lon=-68 dx=3e4 dy=3e4 e_we=200 e_sn=200",
        -101.40550,
        43.27282,
        47.81481,
        60.40129
    )]
    [InlineData(
        "'lat-lon' ref_lat=46 ref_lon=6 stand_lon=6 dx=0.27 dy=0.27 e_we=190 e_sn=166",
        -19.51501,
        23.725,
        31.515,
        68.275
    )]
    public void Each_projection_gives_geogrids_corners(
        string settings,
        double west,
        double south,
        double east,
        double north
    ) => HasCorners(Read($"&geogrid map_proj={settings} /"), west, south, east, north);

    [Fact]
    public void A_lat_lon_domain_without_a_cell_size_is_global() =>
        Assert.StartsWith(
            "360 × 90 cells, x -180 to 180, y -90 to 90",
            Read("&geogrid map_proj='lat-lon' stand_lon=-180 e_we=361 e_sn=91 /").ToString()
        );

    [Fact]
    public void The_reference_point_may_be_any_cells_centre() =>
        Places.Within(
            1e-3,
            new(87, 30),
            Read(Nested.Replace("ref_lat", "ref_x = 1, ref_y = 11, ref_lat")).Centre(0, 10)
        );

    [Fact]
    public void A_nest_has_the_attributes_of_its_geo_em_file()
    {
        var attributes = Read(Nested, 3).Domain.WrfAttributes.ToDictionary();
        Places.Within(10, new(90.66223, 30.66564), new((float)attributes["CEN_LON"], (float)attributes["CEN_LAT"]));
        Assert.Equal<object>(
            [2000f, 30f, 35f, 87f, 90f, 1, 3, 2, 165, 50, 5],
            "DX MOAD_CEN_LAT TRUELAT2 STAND_LON POLE_LAT MAP_PROJ GRID_ID PARENT_ID I_PARENT_START J_PARENT_START PARENT_GRID_RATIO"
                .Split(' ')
                .Select(name => attributes[name])
        );
    }

    [Theory]
    [InlineData("1, 1, 2,", "2*1, 2")]
    [InlineData("e_we = 201, 271, 151,", "E_WE(3) = 151, e_we=201,\n\t271 ! d02, was 301 / 401")]
    [InlineData("1, 53, 165", ", 53, 165")]
    [InlineData("'lambert'", "\"Lambert\"")]
    [InlineData("30000", "3.d4")]
    [InlineData("&geogrid", "! &geogrid\n  &GEOGRID")]
    [InlineData("\n/", "\n&end")]
    [InlineData("\n", "\r\n")]
    public void Whatever_Fortran_reads_as_the_same_values_is_the_same_domain(string old, string changed) =>
        Assert.Equal(
            "150 × 130 cells, x 200000 to 500000, y -50000 to 210000, Lambert 30 35 87 87 30, radius 6370000",
            Read(Nested.Replace(old, changed), 3).ToString()
        );

    [Theory]
    [InlineData("max_dom = 3", "max_dom = 2", "has no domain 3, since its max_dom is 2")]
    [InlineData(
        "151",
        "150",
        "namelist.wps, line 9: e_we of domain 3 must be 1 more than a multiple of its parent_grid_ratio, 5, such as 151"
    )]
    [InlineData("165", "250", "line 7: Domain 3 reaches beyond its parent")]
    [InlineData("1, 1, 2", "1, 1, 3", "line 5: The parent_id")]
    [InlineData("'lambert'", "'rotated_ll'", "line 13: map_proj \"rotated_ll\" is not supported")]
    [InlineData("'lambert'", "'lat-lon', pole_lat = 40", "rotated pole")]
    [InlineData("ref_lat = 30", "ref_lat = 30,5", "line 14: ref_lat takes one value")]
    [InlineData("ref_lat = 30", "ref_lat = 130", "not swapped")]
    [InlineData("stand_lon = 87,", "", "line 4: &geogrid has no stand_lon")]
    [InlineData("&geogrid", "&domains", "not namelist.input")]
    public void A_fault_is_named_at_its_line(string old, string changed, string message) =>
        Places.Refused(() => Read(Nested.Replace(old, changed), 3), message);

    [Fact]
    public void Any_edit_gives_a_grid_or_an_error_with_a_place()
    {
        foreach (
            string text in Places.Edits(
                Nested,
                5000,
                "'",
                "\"",
                " ",
                ",",
                "\n",
                "*",
                "2*",
                "0",
                "9",
                "90",
                "-",
                ".",
                "d",
                "e99",
                "!",
                "/",
                "=",
                "(0)",
                "(2)",
                "&",
                "\0"
            )
        )
            Places.ReadOrRefusedWithAPlace(() =>
                WpsNamelist.Read(text.Split('\n'), "namelist.wps", new(3, new Origin("recipe"))).Centre(0, 0)
                    is { IsOnEarth: true } place
                    ? place
                    : throw new InvalidOperationException(text)
            );
    }
}

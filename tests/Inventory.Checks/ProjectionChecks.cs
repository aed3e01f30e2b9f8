using System.Text.Json.Nodes;
using Inventory.Diagnostics;
using Inventory.Space.Projections;

namespace Inventory.Tests;

/// <summary>Coordinate systems and model grids against PROJ.</summary>
public class ProjectionChecks(Xunit.Abstractions.ITestOutputHelper output)
{
    /// <summary>For each system: its WKT in both dialects, and points over its area of use (or a given box) as lon, lat, x, y.</summary>
    private const string Systems = """
        import json, sys, numpy, pyproj
        def describe(text):
            name, _, box = text.partition("@")
            crs = pyproj.CRS(name)
            west, south, east, north = map(float, box.split()) if box else crs.area_of_use.bounds
            lon, lat = (a.ravel() for a in numpy.meshgrid(numpy.linspace(west, east + 360 * (east < west), 4), numpy.linspace(south, north, 4)))
            x, y = pyproj.Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True).transform(lon, lat)
            return dict(name=name, wkt=[crs.to_wkt("WKT1_GDAL"), crs.to_wkt("WKT1_ESRI")], points=numpy.c_[lon, lat, x, y].tolist(), radius=crs.ellipsoid.semi_major_metre)
        print(json.dumps([describe(text) for text in sys.argv[1:]]))
        """;

    /// <summary>A wrfinput file with the coordinates and map factors that PROJ gives, in WRF's single precision.</summary>
    private const string WrfInput = """
        import sys, netCDF4, numpy, pyproj
        path, form, proj = sys.argv[1:4]
        code, lat1, lat2, meridian, lon, lat = map(float, sys.argv[4].split())
        p = pyproj.Proj(proj + " +R=6370000")
        x, y = p(lon, lat)
        lons, lats = p(*numpy.meshgrid(x + 3e4 * (numpy.arange(80) - 39.5), y + 3e4 * (numpy.arange(60) - 29.5)), inverse=True)
        with netCDF4.Dataset(path, "w", format=form) as f:
            for name, length in dict(Time=None, south_north=60, west_east=80).items(): f.createDimension(name, length)
            for name, values in dict(XLONG=lons, XLAT=lats, MAPFAC_M=p.get_factors(lons, lats).parallel_scale).items(): f.createVariable(name, "f4", tuple(f.dimensions))[0] = values
            f.setncatts({k: numpy.float32(v) for k, v in dict(DX=3e4, DY=3e4, TRUELAT1=lat1, TRUELAT2=lat2, STAND_LON=meridian, CEN_LON=lon, CEN_LAT=lat, MOAD_CEN_LAT=lat).items()})
            f.setncatts({k: numpy.int32(v) for k, v in {"MAP_PROJ": code, "WEST-EAST_GRID_DIMENSION": 81, "SOUTH-NORTH_GRID_DIMENSION": 61, "grid_id": 2, "ISWATER": 17}.items()})
            f.MMINLU = "USGS"
        print(*(v for j, i in ((0, 0), (59, 79), (59, 0), (30, 40)) for v in (i, j, lons[j, i], lats[j, i], p.get_factors(lons[j, i], lats[j, i]).areal_scale)))
        """;

    private static JsonArray FromProj(IEnumerable<string> systems) =>
        JsonNode.Parse(Child.Run(["/usr/bin/python3", "-c", Systems, .. systems]).Succeeded().Out)!.AsArray();

    private static double Agrees(CoordinateSystem system, JsonNode expected) =>
        expected["points"]!
            .AsArray()
            .Max(point =>
            {
                var (lon, lat) = system.Projection?.Inverse((double)point![2]!, (double)point[3]!)
                    ?? ((double)point![2]!, (double)point[3]!);
                double metres = Places.MetresApart(new((double)point![0]!, (double)point[1]!), new(lon, lat));
                Assert.True(
                    metres < 0.05 && Math.Abs(system.Ellipsoid.Radius - (double)expected["radius"]!) < 1e-3,
                    $"{expected["name"]} as {system.Name} is {metres} m off at {point}"
                );
                return metres;
            });

    private static IEnumerable<CoordinateSystem> FromWkt(JsonNode expected) =>
        expected["wkt"]!.AsArray().Select(wkt => CoordinateSystem.Parse((string)wkt!, default, new ProblemList()));

    [Fact]
    public void Every_built_in_code_agrees_with_PROJ_by_its_number_and_by_its_WKT()
    {
        var systems = FromProj(
            Enumerable
                .Range(1, 40_000)
                .Where(code => code != 4979 && Epsg.Find(code) is not null)
                .Select(code => $"EPSG:{code}")
        );
        Assert.True(systems.Count > 300);
        output.WriteLine(
            $"{systems.Count} codes, at most {systems.Max(s => FromWkt(s!).Append(Epsg.Find((string)s!["name"]!)!).Max(system => Agrees(system, s)))} m off"
        );
    }

    [Fact]
    public void Every_accepted_projection_agrees_with_PROJ_in_both_dialects_of_WKT()
    {
        var systems = FromProj([
            "EPSG:4507@73 18 136 54",
            "EPSG:27700",
            "EPSG:2193",
            "EPSG:2263",
            "EPSG:24379",
            "EPSG:3448",
            "EPSG:3112",
            "EPSG:3994",
            "EPSG:3002",
            "EPSG:5041",
            "EPSG:5042",
            "EPSG:3032",
            "EPSG:6931",
            "EPSG:6932",
            "ESRI:102025",
            "+proj=aea +lat_1=25 +lat_2=47 +lon_0=105 +ellps=krass@73 18 136 54",
            "+proj=lcc +lat_1=25 +lat_2=40 +lat_0=34 +lon_0=110 +R=6370000@73 18 136 54",
            "+proj=lcc +lat_1=-30 +lat_0=-30 +k_0=0.999 +lon_0=25 +datum=WGS84 +units=ft +x_0=1000@10 -40 40 -10",
            "+proj=laea +lon_0=20 +lat_0=0 +datum=WGS84@-20 -35 50 35",
        ]);
        output.WriteLine($"At most {systems.Max(s => FromWkt(s!).Max(system => Agrees(system, s!)))} m off");
    }

    [Fact]
    public void Other_projections_and_meridians_are_refused_by_name()
    {
        foreach (
            var (system, name) in FromProj(["ESRI:54009@0 0 1 1", "EPSG:28992", "EPSG:27572@0 50 1 51"])
                .Zip(["Mollweide", "Stereographic", "Greenwich"])
        )
            Assert.All(system!["wkt"]!.AsArray(), wkt =>
                Places.Refused(() => CoordinateSystem.Parse((string)wkt!, default, new ProblemList()), name)
            );
    }

    [Theory]
    [InlineData("+proj=lcc +lat_1=25 +lat_2=40 +lon_0=110", "1 25 40 110 104.3 35.2", "NETCDF4")]
    [InlineData("+proj=lcc +lat_1=-30 +lat_2=-60 +lon_0=170", "1 -30 -60 170 -178.5 -41", "NETCDF3_64BIT_OFFSET")]
    [InlineData("+proj=lcc +lat_1=30 +lat_2=30 +lon_0=80", "1 30 30.05 80 85 28", "NETCDF3_CLASSIC")]
    [InlineData("+proj=lcc +lat_1=-25 +lat_2=-25 +lon_0=25", "1 -25 -25 25 25 -29", "NETCDF3_CLASSIC")]
    [InlineData("+proj=stere +lat_0=90 +lat_ts=60 +lon_0=-100", "2 60 90 -100 20 88", "NETCDF4")]
    [InlineData("+proj=stere +lat_0=-90 +lat_ts=-71 +lon_0=180", "2 -71 0 180 0 -90", "NETCDF3_CLASSIC")]
    [InlineData("+proj=merc +lat_ts=-17 +lon_0=178", "3 -17 0 0 178 -17", "NETCDF3_CLASSIC")]
    public void A_WRF_files_cells_have_PROJs_places_and_areas(string proj, string attributes, string format)
    {
        using var project = new Project().WithGrid("wrf = \"wrfinput_d02\"");
        string cells = Child
            .Run("/usr/bin/python3", "-c", WrfInput, project.Path("wrfinput_d02"), format, proj, attributes)
            .Succeeded()
            .Out;
        var grid = project.ReadGrid();
        foreach (double[] cell in cells.Split(' ').Select(double.Parse).Chunk(5))
        {
            Places.Within(0.01, new(cell[2], cell[3]), grid.Centre((int)cell[0], (int)cell[1]));
            Near.Equal(9e8 / cell[4], grid.Area((int)cell[0], (int)cell[1]), 1e-6);
        }
        var kept = grid.Domain.WrfAttributes.ToDictionary();
        Assert.Equal<object>([2, 17, "USGS", 3e4f], [kept["GRID_ID"], kept["ISWATER"], kept["MMINLU"], kept["DX"]]);
        Places.Refused(() => project.ReadGrid(("grid.domain", "1")), "is domain 2, not 1");
    }
}

namespace Inventory.Tests;

/// <summary>Cell values on model grids against PROJ and GEOS, and regridding against CDO.</summary>
public class OverlayChecks
{
    /// <summary>Cuts the region by each cell on the map, and measures each part in an equal-area projection.</summary>
    private const string Overlay = """
        import json, sys, pyproj
        from shapely.geometry import shape, box, Polygon
        from shapely.ops import transform
        crs, cell, lon, lat = sys.argv[1] + " +R=6370000", *map(float, sys.argv[2:5])
        def dense(p, n):
            line = lambda r: [(a[0] + (b[0] - a[0]) * k / n, a[1] + (b[1] - a[1]) * k / n) for a, b in zip(r.coords, r.coords[1:]) for k in range(n)]
            return Polygon(line(p.exterior), [line(r) for r in p.interiors])
        to_map = pyproj.Proj(crs)
        to_even = pyproj.Transformer.from_crs(crs, f"+proj=laea +lon_0={lon} +lat_0={lat} +R=6370000").transform
        x0, y0 = to_map(lon, lat)
        region = transform(to_map, dense(shape(json.load(open("regions.geojson"))["features"][0]["geometry"]), 300))
        area = lambda g: sum(transform(to_even, dense(p, 4)).area for p in getattr(g, "geoms", [g]) if p.area > 0)
        whole = area(region)
        for row in range(8):
            for col in range(9):
                square = box(x0 + (col - 4.5) * cell, y0 + (row - 4.3) * cell, x0 + (col - 3.5) * cell, y0 + (row - 3.3) * cell)
                print(col, row, area(region.intersection(square)) / whole, area(square))
        """;

    [Theory]
    [InlineData("2 25 40 110 110 34", "+proj=lcc +lat_1=25 +lat_2=40 +lon_0=110", 110, 34, 36_000)]
    [InlineData("2 -35 -35 140 140 -50", "+proj=lcc +lat_1=-35 +lat_2=-35 +lon_0=140", 140, -50, 81_000)]
    [InlineData("6 1 60 -98 -98 70", "+proj=stere +lat_0=90 +lat_ts=60 +lon_0=-98", -98, 70, 108_000)]
    [InlineData("7 20 0 15 15 55", "+proj=merc +lat_ts=20 +lon_0=15", 15, 55, 12_000)]
    public void Cells_of_a_model_grid_agree_with_an_independent_overlay_to_a_thousandth_of_the_largest(
        string parameters,
        string proj,
        double lon,
        double lat,
        double cell
    )
    {
        double r = 4 * cell / 111_000;
        using var project = new Project()
            .With(
                "regions.geojson",
                Project.Regions(
                    (
                        "A",
                        "a",
                        $$"""{"type":"Polygon","coordinates":[[[{{lon - (1.9 * r)}},{{lat - (0.6 * r)}}],[{{lon + r}},{{lat - (0.9 * r)}}],[{{lon + (0.3 * r)}},{{lat}}],[{{lon + (1.2 * r)}},{{lat + r}}],[{{lon - r}},{{lat + (0.5 * r)}}]]]}"""
                    ),
                    ("B", "b", Project.Box(0, 0, 1, 1))
                )
            )
            .With(
                "GRIDDESC",
                $"' '\n'P'\n{parameters}\n' '\n'G'\n'P' {-4.5 * cell} {-4.3 * cell} {cell} {cell} 9 8 1\n' '\n"
            )
            .Replacing("bounds = [0, 0, 2, 1]\nresolution = 0.5", "griddesc = \"GRIDDESC\"\nname = \"G\"");
        project["regions.geojson"] = project["regions.geojson"]
            .Replace("]]]}},", $"],[{lon - (1.9 * r)},{lat - (0.6 * r)}]]]}}}},", StringComparison.Ordinal);

        var cells = project.Cells();
        var expected = Child
            .Start(["/usr/bin/python3", "-c", Overlay, proj, $"{cell}", $"{lon}", $"{lat}"], project.Folder)
            .Finish()
            .Succeeded()
            .Out.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => Array.ConvertAll(line.Split(' '), double.Parse))
            .ToList();
        Assert.All(expected, e =>
            Assert.Equal(20_000 * e[2], cells.GetValueOrDefault(((int)e[0], (int)e[1])), 1e-3 * cells.Values.Max())
        );
        Near.Equal(
            expected.Single(e => e is [4, 4, ..])[3],
            Duck.Number($"SELECT area_m2 FROM '{project.Path("out/grid.parquet")}' WHERE col = 4 AND row = 4"),
            1e-4
        );
    }

    /// <summary>CDO's weights are on its own sphere, so fluxes compare within the ratio of the two radii squared, 3e-4.</summary>
    [Theory]
    [InlineData("bounds = [-7.3, 40.1, 9.2, 52.1], resolution = 0.75", 1e-6)]
    [InlineData("griddesc = \"GRIDDESC\"", 1e-3)]
    public void A_monthly_global_flux_is_regridded_as_cdo_remapcon_does(string grid, double tolerance)
    {
        using var project = new Project()
            .With("GRIDDESC", "' '\n'P'\n2 30 60 2 2 47\n' '\n'G'\n'P' -540000 -360000 36000 36000 30 20 1\n' '\n")
            .With(
                "inventory.toml",
                $$"""
                format = 1
                name = "regrid"
                year = 2014
                grid = { {{grid}} }
                gridded = [{ file = "flux.nc", sector = "all", variables = { EC = "bc" } }]
                output = { formats = ["netcdf"] }
                """
            );
        string Cdo(string line) =>
            Child
                .Start(["cdo", "-s", "-b", "F64", "-f", "nc", .. line.Split(' ')], project.Folder)
                .Finish()
                .Succeeded()
                .Out;
        Cdo(
            "-setunit,kg/m2/s -setname,bc -settaxis,2014-01-15,00:00:00,1mon -duplicate,12 -mulc,1e-12 -random,r720x360,1 flux.nc"
        );
        project.Build().Succeeded();

        Cdo("-remapcon,out/grid.nc -seltimestep,1 flux.nc theirs.nc");
        Assert.InRange(
            double.Parse(
                Cdo("-outputf,%.12e -fldmax -abs -sub -selname,EC out/grid.nc theirs.nc"),
                System.Globalization.CultureInfo.InvariantCulture
            ),
            0,
            tolerance * 1e-12
        );
    }
}

using System.Globalization;
using System.Text.RegularExpressions;

namespace Inventory.Tests;

/// <summary>
/// The netCDF library reads each model's files. One kiln at 87°E, 30°N burns 8784 t in the leap year 2016, a tonne an hour on average,
/// with 2 kg EC, 28.01 kg CO (1000 mol) and 46.0055 kg NOx (1000 mol) a tonne. It burns only from 06:00 to 07:00 in Kathmandu,
/// so 18 t in the UTC hour from 00:00 and 6 t in the next.
/// </summary>
public sealed class ModelChecks : IDisposable
{
    private const string Lambert = "grid.wrf=namelist.wps";

    private readonly Project _project = new Project()
        .With(
            "regions.geojson",
            Project.Regions(("A", "a", Project.Box(80, 25, 90, 35)), ("B", "b", Project.Box(90, 25, 95, 35)))
        )
        .With("activity.csv", "region,year,sector,fuel,value,unit,lon,lat,height\nA,2016,kilns,coal,8784,t,87,30,\n")
        .With("factors.csv", Project.FactorHeader + "coal,EC,2,g/kg\ncoal,CO,28.01,g/kg\ncoal,NOx,46.0055,g/kg\n")
        .With(
            "hours.csv",
            "sector,kind,index,weight\n"
                + string.Concat(Enumerable.Range(0, 24).Select(h => $"kilns,hour,{h},{(h == 6 ? 1 : 0)}\n"))
        )
        .With(
            "namelist.wps",
            "&geogrid\n e_we=6, e_sn=5, dx=30000, dy=30000, map_proj='lambert', ref_lat=30, ref_lon=87, ref_x=2, ref_y=3, truelat1=45, truelat2=45, stand_lon=87\n/\n"
        )
        .Replacing("year = 2014", "year = 2016")
        .Replacing("[0, 0, 2, 1]", "[86, 29, 92, 31]")
        .Adding("[time]\nzone = \"Asia/Kathmandu\"\nprofiles = \"hours.csv\"");

    public void Dispose() => _project.Dispose();

    private string Export(string line) =>
        Project
            .Run([
                "export",
                _project.RecipePath,
                "--out",
                _project.Path("model"),
                "--start",
                "2016-02-29",
                .. line.Split(' '),
            ])
            .Succeeded()
            .Out;

    private string Header(string file) => Child.Run("ncdump", "-h", _project.Path("model/" + file)).Succeeded().Out;

    /// <summary>Python expressions on the open dataset d, a line each.</summary>
    private string[] Read(string file, params string[] expressions) =>
        Child
            .Run(
                "/usr/bin/python3",
                "-c",
                $"import netCDF4, sys; d = netCDF4.Dataset(sys.argv[1]); {string.Concat(expressions.Select(e => $"print({e});"))}",
                _project.Path("model/" + file)
            )
            .Succeeded()
            .Out.Split('\n');

    private void AssertValues(string file, params (string Expression, double Value)[] expected)
    {
        foreach (
            var ((_, value), text) in expected.Zip(Read(file, [.. expected.Select(e => $"float({e.Expression})")]))
        )
            Near.Equal(value, double.Parse(text, CultureInfo.InvariantCulture), 5e-4);
    }

    [Fact]
    public void CMAQ_gets_moles_and_grams_a_second_in_25_steps_on_the_leap_day()
    {
        Export($"--model cmaq --days 1 --set {Lambert}");
        const string File = "emis_20160229.nc";
        AssertValues(
            File,
            ("d['PEC'][0,0,2,1]", 36_000 / 3600.0),
            ("d['PEC'][1].sum()", 12_000 / 3600.0),
            ("d['PEC'][2:24].sum()", 0),
            ("d['PEC'][24,0,2,1]", 10),
            ("d['CO'][0,0,2,1]", 5),
            ("d['NO'][0,0,2,1]", 4.5),
            ("d['NO2'][0,0,2,1]", 0.5)
        );
        Assert.Equal(
            ["[[2016060, 10000]] [[2016061, 0]]", "True", "'moles/s         ' 80 4800", "NETCDF3_64BIT_OFFSET"],
            Read(
                File,
                "*[[list(p) for p in {tuple(f) for f in d['TFLAG'][t].tolist()}] for t in (1, 24)]",
                "getattr(d, 'VAR-LIST') == ''.join(n.ljust(16) for n in list(d.variables)[1:])",
                "repr(d['CO'].units), len(d['CO'].var_desc), len(d.FILEDESC)",
                "d.file_format"
            )[..4]
        );
    }

    /// <summary>The names, order and types are those of a file that the I/O API library wrote.</summary>
    [Fact]
    public void The_CMAQ_header_has_every_field_of_the_IO_API_and_the_GRIDDESC_gives_the_same_grid_back()
    {
        Export($"--model cmaq --days 1 --set {Lambert}");
        string[] fields = Read(
            "emis_20160229.nc",
            "*d.dimensions",
            "*[a + ':' + str(getattr(d.getncattr(a), 'dtype', 'text')) for a in d.ncattrs()[:33]]"
        );
        Assert.Equal("TSTEP DATE-TIME LAY VAR ROW COL", fields[0]);
        (string Names, string Type)[] expected =
        [
            ("IOAPI_VERSION EXEC_ID", "text"),
            ("FTYPE CDATE CTIME WDATE WTIME SDATE STIME TSTEP NTHIK NCOLS NROWS NLAYS NVARS GDTYP", "int32"),
            ("P_ALP P_BET P_GAM XCENT YCENT XORIG YORIG XCELL YCELL", "float64"),
            ("VGTYP", "int32"),
            ("VGTOP VGLVLS", "float32"),
            ("GDNAM UPNAM VAR-LIST FILEDESC HISTORY", "text"),
        ];
        Assert.Equal(
            expected.SelectMany(e => e.Names.Split(' ').Select(name => $"{name}:{e.Type}")),
            fields[1].Split(' ')
        );

        File.Move(_project.Path("model/GRIDDESC"), _project.Path("GRIDDESC"));
        string before = Header("emis_20160229.nc");
        Export("--model cmaq --days 1 --set grid.griddesc=GRIDDESC");
        Assert.Equal(
            Regex.Replace(before, ".*fingerprint.*", ""),
            Regex.Replace(Header("emis_20160229.nc"), ".*fingerprint.*", "")
        );
        AssertValues("emis_20160229.nc", ("d['PEC'][0,0,2,1]", 10), ("d.YCENT", 45), ("d.XORIG", -45_000));
    }

    /// <summary>At 30°N a cone tangent at 45°N has the scale cos 45° / cos 30° × (tan 30° / tan 22.5°)^sin 45° = 1.03259.</summary>
    [Fact]
    public void WRF_Chem_gets_fluxes_for_the_true_area_of_a_cell()
    {
        string printed = Export($"--model wrfchem --days 2 --set {Lambert}");
        const string File = "wrfchemi_d01_2016-02-29_00:00:00";
        double km2 = 900 / (1.03259 * 1.03259);
        AssertValues(
            File,
            ("d['E_CO'][0,0,2,1]", 18_000 / km2),
            ("d['E_ECI'][1,0,2,1] + d['E_ECJ'][1,0,2,1]", 12e9 / 3600 / (km2 * 1e6)),
            ("d['XLAT'][2,1]", 30),
            ("d['XLONG'][2,1]", 87)
        );
        Assert.Equal(
            "2016-03-01_23:00:00",
            Read("wrfchemi_d01_2016-03-01_00:00:00", "netCDF4.chartostring(d['Times'][23])")[0]
        );
        string header = Header(File);
        Assert.All(
            [
                "float E_CO(Time, emissions_zdim, south_north, west_east)",
                "E_CO:FieldType = 104 ;",
                "V4.0 EMISSIONS",
                ":WEST-EAST_GRID_DIMENSION = 6 ;",
                ":TRUELAT1 = 45.f",
                ":MAP_PROJ = 1 ;",
            ],
            text => Assert.Contains(text, header)
        );
        Assert.DoesNotMatch("GMT|JULYR|JULDAY", header);
        Assert.All(["io_style_emissions = 2", "frames_per_auxinput5(1) = 24", "emiss_opt(1) = 3", "kemit = 1"], text =>
            Assert.Contains(text, printed)
        );
    }

    [Fact]
    public void WRF_Chem_style_1_is_the_mean_of_the_days()
    {
        _project.Adding("[[time.seasons]]\nsectors = [\"kilns\"]\nfrom = \"02-29\"\nto = \"02-29\"");
        Export($"--model wrfchem --style 1 --days 4 --set {Lambert}");
        AssertValues(
            "wrfchemi_00z_d01",
            ("len(d['Times'])", 12),
            ("d['E_CO'][0].sum()", 8784e3 * 0.75 / 4 / (900 / (1.03259 * 1.03259)))
        );
        AssertValues("wrfchemi_12z_d01", ("len(d['Times'])", 12), ("d['E_CO'][:].sum()", 0));
    }

    [Fact]
    public void HEMCO_gets_kilograms_of_the_species_itself_with_a_mask_and_its_configuration()
    {
        string printed = Export("--model hemco --days 1");
        double m2 = 6371007.2 * 6371007.2 * (0.5 * Math.PI / 180) * (Shapes.Sin(30.5) - Shapes.Sin(30));
        AssertValues(
            "emis_20160229.nc",
            ("d['NO'][0,2,2]", 18 * 30.006 / 3600 / m2),
            ("d['BCPI'][1,2,2] + d['BCPO'][1,2,2]", 12 / 3600.0 / m2),
            ("d['lat'][0]", 29.25),
            ("d['lon_edge'][12]", 92),
            ("d['time'][23]", 23)
        );
        Assert.Contains("time:units = \"hours since 2016-02-29 00:00:00\"", Header("emis_20160229.nc"));
        AssertValues("mask.nc", ("d['MASK'][0].sum()", 8 * 4), ("d['MASK'][0,0,8]", 0));
        Assert.All(
            File.ReadAllLines(_project.Path("model/HEMCO_Config.txt")).Where(l => l.Length > 0 && l[0] != '#'),
            line => Assert.Equal(line[0] == '0' ? 12 : 10, line.Split(' ').Length)
        );
        Assert.Contains("$ROOT/TEST/emis_$YYYY$MM$DD.nc CO 2016/1-12/1-31/0-23", printed);
    }

    [Theory]
    [InlineData("annual", "-mulc,31622400")]
    [InlineData("monthly", "-timsum -mulc,86400 -muldpm")]
    public void CDO_adds_a_year_of_HEMCO_files_up_to_the_total(string frequency, string overTime)
    {
        Export($"--model hemco --frequency {frequency}");
        string file = _project.Path($"model/emis_{frequency}_2016.nc");
        string kg = Child
            .Run([
                "cdo",
                "-s",
                "-outputf,%.9g",
                .. overTime.Split(' '),
                "-fldsum",
                "-mul",
                "-selname,CO",
                file,
                "-gridarea",
                "-selname,CO",
                file,
            ])
            .Succeeded()
            .Out;
        Near.Equal(8784 * 28.01, double.Parse(kg, CultureInfo.InvariantCulture), 5e-4);
    }

    [Fact]
    public void A_sector_is_shared_among_layers_and_a_stack_goes_to_the_layer_of_its_height()
    {
        _project
            .With("activity.csv", _project["activity.csv"] + "A,2016,kilns,coal,8784,t,86.1,29.1,60\n")
            .Adding("[height]\ntops = [20, 50, 100]\nshares = { kilns = [0.25, 0.75] }");
        Export("--model cmaq --days 1");
        AssertValues(
            "emis_20160229.nc",
            ("d['PEC'][0,0,2,2]", 2.5),
            ("d['PEC'][0,1,2,2]", 7.5),
            ("d['PEC'][0,2,0,0]", 10),
            ("d['PEC'][0].sum()", 20),
            ("d.NLAYS", 3),
            ("d.VGLVLS[3]", 100)
        );
    }
}

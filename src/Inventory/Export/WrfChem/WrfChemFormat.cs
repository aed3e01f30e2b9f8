using System.Globalization;
using System.Text;
using Inventory.Chemistry;
using Inventory.Formats.NetCdf;
using Inventory.Space.Projections;
using Inventory.Time;

namespace Inventory.Export.WrfChem;

/// <summary>wrfchemi files. WRF applies no map factor to a flux, so values are per true ground area.</summary>
/// <param name="content">What is written.</param>
/// <param name="style">io_style_emissions: 1 for one mean day that is used over and over, 2 for dated files.</param>
/// <param name="noColons">WRF's nocolons.</param>
/// <param name="emissOpt">The mechanism's emiss_opt, if it is known.</param>
internal sealed class WrfChemFormat(ModelContent content, int style, bool noColons, int? emissOpt)
    : ModelFormat(content)
{
    private const int RealField = 104;

    private string Domain => $"d{Content.Grid.Domain.Number:00}";

    public override IEnumerable<(string, Action<Stream>)> Companions
    {
        get
        {
            string Each(object? value) => $"({Content.Grid.Domain.Number}) = {value}";
            string names = style == 2 ? "\n emi_inname = 'wrfchemi_d<domain>_<date>'," : "";
            return
            [
                (
                    $"namelist_{Domain}.txt",
                    Text(
                        $"""
                        ! Lines for namelist.input. The number in brackets is the domain.
                        &time_control
                         io_form_auxinput5 = 2,
                         auxinput5_inname = '{(
                            style == 2 ? "wrfchemi_d<domain>_<date>" : "wrfchemi_<hour>z_d<domain>"
                        )}',
                         auxinput5_interval_m{Each(60)},
                         frames_per_auxinput5{Each(style == 2 ? 24 : 12)},
                         nocolons = {(noColons ? ".true." : ".false.")},
                        /
                        &chem
                         io_style_emissions = {style},{names}
                         {(
                            emissOpt is null
                                ? "! Set emiss_opt to the package that has these species."
                                : $"emiss_opt{Each(emissOpt)},"
                        )}
                         kemit = {Content.Field.Levels},
                        /
                        """
                    )
                ),
            ];
        }
    }

    public override IEnumerable<string> Cautions =>
        Content.Grid.Domain.WrfAttributes.Any(a => a.Name == "MMINLU")
            ? []
            :
            [
                "The grid does not come from geo_em or wrfinput, so the files have no MMINLU, ISWATER or other land-use attributes, and WRF resets those when it reads them. Name one of these files as `wrf` under [grid].",
            ];

    public override IEnumerable<ModelFile> Files(DateTime start, int days) =>
        style == 2
            ? Daily(start, days, 24, day => $"wrfchemi_{Domain}_{Stamp(day).Replace(':', noColons ? '_' : ':')}")
            : Enumerable
                .Range(0, 2)
                .Select(half => new ModelFile(
                    $"wrfchemi_{12 * half:00}z_{Domain}",
                    [.. Enumerable.Range(12 * half, 12).Select(hour => new Period(start.AddHours(hour), days, 24))]
                ));

    public override string VariableOf(Species species) => "E_" + species.Name;

    public override string UnitOf(Species species) => species.IsGas ? "mol km^-2 hr^-1" : "ug m^-2 s^-1";

    public override double ScaleOf(Species species) => species.IsGas ? 3600 * 1e6 : 1e6;

    public override double AreaOf(int column, int row) =>
        Content.Grid.Area(column, row) * Math.Pow(Projection.ModelRadius / Content.Grid.Radius, 2);

    protected override (NetCdfOutputVariable<float>[], Action<int>) Define(NetCdfWriter writer, ModelFile file)
    {
        var grid = Content.Grid;
        var (time, text) = (writer.Unlimited("Time", file.Records.Count), writer.Dimension("DateStrLen", 19));
        var (x, y, z) = (
            writer.Dimension("west_east", grid.Columns),
            writer.Dimension("south_north", grid.Rows),
            writer.Dimension("emissions_zdim", Content.Field.Levels)
        );
        NetCdfOutputVariable<float> Field(
            string name,
            string order,
            string description,
            string units,
            params NetCdfDimension[] dimensions
        ) =>
            writer
                .Variable<float>(name, dimensions)
                .With("FieldType", RealField)
                .With("MemoryOrder", order)
                .With("description", description)
                .With("units", units)
                .With("stagger", order == "XYZ" ? "Z" : "");
        var times = writer.Variable<byte>("Times", time, text);
        var (lat, lon) = (
            Field("XLAT", "XY ", "LATITUDE, SOUTH IS NEGATIVE", "degree_north", y, x),
            Field("XLONG", "XY ", "LONGITUDE, WEST IS NEGATIVE", "degree_east", y, x)
        );
        var variables = Content
            .Species.Select(s => Field(VariableOf(s), "XYZ", "EMISSIONS", UnitOf(s), time, z, y, x))
            .ToArray();

        // WRF 4 looks for " V4." and "EMISSIONS" in the title. Attributes such as CEN_LAT replace the running model's, so only the domain's own are written.
        (string Name, object Value)[] ours =
        [
            ("TITLE", "OUTPUT FROM INVENTORY V4.0 EMISSIONS PREPROCESSOR"),
            ("START_DATE", Stamp(file.Records[0].Start)),
            ("WEST-EAST_GRID_DIMENSION", grid.Columns + 1),
            ("SOUTH-NORTH_GRID_DIMENSION", grid.Rows + 1),
        ];
        foreach (var (name, value) in ours.Concat(grid.Domain.WrfAttributes))
            writer.With(name, value);
        writer.With(ModelContent.FingerprintAttribute, Content.Fingerprint);

        var centres = Enumerable
            .Range(0, grid.Columns * grid.Rows)
            .Select(i => grid.Centre(i % grid.Columns, i / grid.Columns))
            .ToList();
        writer.Write<float>(lat, [.. centres.Select(c => (float)c.Lat)]);
        writer.Write<float>(lon, [.. centres.Select(c => (float)Math.IEEERemainder(c.Lon, 360))]);
        return (variables, record =>
            writer.Write<byte>(times, Encoding.ASCII.GetBytes(Stamp(file.Records[record].Start)), record)
        );
    }

    private static string Stamp(DateTime time) => time.ToString("yyyy-MM-dd_HH:mm:ss", CultureInfo.InvariantCulture);
}

using System.Globalization;
using System.Text;
using Inventory.Chemistry;
using Inventory.Formats.NetCdf;
using Inventory.Space.Projections;
using Inventory.Time;

namespace Inventory.Export.WrfChem;

/// <summary>wrfchemi files. WRF applies no map factor to a flux, so values are per true ground area.</summary>
internal sealed class WrfChemFormat(ModelContent content, WrfStyle style, bool noColons) : ModelFormat(content)
{
    public const string FilePrefix = "wrfchemi_";

    private const string StampFormat = "yyyy-MM-dd_HH:mm:ss";

    /// <summary>WRF's FieldType for single precision.</summary>
    private const int RealField = 104;

    public override IEnumerable<Companion> Companions => [WrfNamelist.Of(Content, style, noColons)];

    private string Domain => $"d{Content.Grid.Domain.Number:00}";

    public override IEnumerable<ModelFile> Files() =>
        style == WrfStyle.Dated ? Content.Days.Each.Select(DatedFile) : [HalfOfMeanDay(0), HalfOfMeanDay(12)];

    public override string VariableOf(Species species) => "E_" + species.Name;

    public override string UnitOf(Species species) => species.IsGas ? "mol km^-2 hr^-1" : "ug m^-2 s^-1";

    public override double ScaleOf(Species species) => species.IsGas ? 3600 * 1e6 : 1e6;

    public override double AreaOf(int column, int row) =>
        Content.Grid.Area(column, row) * Math.Pow(GridProjection.ModelRadius / Content.Grid.Radius, 2);

    protected override RecordVariables Define(NetCdfWriter writer, ModelFile file)
    {
        var time = writer.Unlimited("Time", file.Records.Count);
        var characters = writer.Dimension("DateStrLen", StampFormat.Length);
        var x = writer.Dimension("west_east", Content.Grid.Columns);
        var y = writer.Dimension("south_north", Content.Grid.Rows);
        var z = writer.Dimension("emissions_zdim", Content.Field.Levels);

        var times = writer.Variable<byte>("Times", time, characters);
        var latitudes = writer.Variable<float>("XLAT", y, x);
        var longitudes = writer.Variable<float>("XLONG", y, x);
        Describe(latitudes, "XY ", "LATITUDE, SOUTH IS NEGATIVE", "degree_north", stagger: "");
        Describe(longitudes, "XY ", "LONGITUDE, WEST IS NEGATIVE", "degree_east", stagger: "");

        NetCdfOutputVariable<float> DefineSpecies(Species species)
        {
            var variable = writer.Variable<float>(VariableOf(species), time, z, y, x);
            Describe(variable, "XYZ", "EMISSIONS", UnitOf(species), stagger: "Z");
            return variable;
        }
        var variables = Content.Species.Select(DefineSpecies).ToArray();

        AddGlobalAttributes(writer, file.Records[0].Start);
        WriteCellCentres(writer, latitudes, longitudes);

        void WriteTime(int record) =>
            writer.Write<byte>(times, Encoding.ASCII.GetBytes(Stamp(file.Records[record].Start)), record);
        return new RecordVariables(variables, WriteTime);
    }

    private static string Stamp(DateTime time) => time.ToString(StampFormat, CultureInfo.InvariantCulture);

    private static void Describe(
        NetCdfOutputVariable<float> variable,
        string memoryOrder,
        string description,
        string units,
        string stagger
    ) =>
        variable
            .With("FieldType", RealField)
            .With("MemoryOrder", memoryOrder)
            .With("description", description)
            .With("units", units)
            .With("stagger", stagger);

    private ModelFile DatedFile(DateTime day)
    {
        string stamp = noColons ? Stamp(day).Replace(':', '_') : Stamp(day);
        return ModelFile.OfDay($"{FilePrefix}{Domain}_{stamp}", day);
    }

    /// <summary>Twelve records, each the mean of that hour of all the days.</summary>
    private ModelFile HalfOfMeanDay(int firstHour)
    {
        var days = Content.Days;
        Period OfAllDays(int hour) => new(days.First.AddHours(hour), Hours: days.Count, Stride: 24);

        var records = Enumerable.Range(firstHour, 12).Select(OfAllDays);
        return new ModelFile($"{FilePrefix}{firstHour:00}z_{Domain}", [.. records]);
    }

    private void AddGlobalAttributes(NetCdfWriter writer, DateTime start)
    {
        // WRF 4 looks for " V4." and "EMISSIONS" in the title.
        writer
            .With("TITLE", "OUTPUT FROM INVENTORY V4.0 EMISSIONS PREPROCESSOR")
            .With("START_DATE", Stamp(start))
            .With("WEST-EAST_GRID_DIMENSION", Content.Grid.Columns + 1)
            .With("SOUTH-NORTH_GRID_DIMENSION", Content.Grid.Rows + 1);

        // Attributes such as CEN_LAT replace the running model's, so only the domain's own are written.
        foreach (var (name, value) in Content.Grid.Domain.WrfAttributes)
            writer.With(name, value);
        writer.With(ModelContent.FingerprintAttribute, Content.Fingerprint);
    }

    private void WriteCellCentres(
        NetCdfWriter writer,
        NetCdfOutputVariable<float> latitudes,
        NetCdfOutputVariable<float> longitudes
    )
    {
        var grid = Content.Grid;
        var cells = Enumerable.Range(0, grid.Columns * grid.Rows);
        var centres = cells.Select(i => grid.Centre(i % grid.Columns, i / grid.Columns)).ToList();
        writer.Write<float>(latitudes, [.. centres.Select(centre => (float)centre.Lat)]);
        writer.Write<float>(longitudes, [.. centres.Select(centre => (float)Math.IEEERemainder(centre.Lon, 360))]);
    }
}

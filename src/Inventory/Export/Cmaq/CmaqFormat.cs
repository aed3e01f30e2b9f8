using System.Globalization;
using Inventory.Chemistry;
using Inventory.Formats.NetCdf;
using Inventory.Recipes;

namespace Inventory.Export.Cmaq;

/// <summary>
/// I/O API files for CMAQ, with rates for each cell. There is one a day, whose 25th record is the next day's first.
/// Text is padded with spaces to the lengths that the library expects.
/// </summary>
internal sealed class CmaqFormat(ModelContent content, CmaqLevels vertical) : ModelFormat(content)
{
    public const string FilePrefix = "emis_";

    private const int NameLength = 16;
    private const int LineLength = 80;
    private const int DescriptionLength = 60 * LineLength;

    /// <summary>The FTYPE of a gridded file.</summary>
    private const int GriddedFile = 1;

    /// <summary>As HHMMSS.</summary>
    private const int OneHour = 10000;

    private readonly IoApiGrid _grid = IoApiGrid.Of(content.Grid);

    public override IEnumerable<Companion> Companions => [GridDescription.Of(_grid, Content.Grid)];

    public override IEnumerable<ModelFile> Files() =>
        Content.Days.Each.Select(day => ModelFile.OfDay(NameOf(day), day, overlap: 1));

    public override string UnitOf(Species species) => species.IsGas ? "moles/s" : "g/s";

    public override double ScaleOf(Species species) => 1;

    public override double AreaOf(int column, int row) => 1;

    protected override RecordVariables Define(NetCdfWriter writer, ModelFile file)
    {
        var steps = writer.Unlimited("TSTEP", file.Records.Count);
        var dateAndTime = writer.Dimension("DATE-TIME", 2);
        var layers = writer.Dimension("LAY", Content.Field.Levels);
        var names = writer.Dimension("VAR", Content.Species.Count);
        var rows = writer.Dimension("ROW", Content.Grid.Rows);
        var columns = writer.Dimension("COL", Content.Grid.Columns);

        var flags = writer
            .Variable<int>("TFLAG", steps, names, dateAndTime)
            .With("units", "<YYYYDDD,HHMMSS>")
            .With("long_name", Pad("TFLAG", NameLength))
            .With("var_desc", Pad("Timestep-valid flags:  (1) YYYYDDD or (2) HHMMSS", LineLength));

        NetCdfOutputVariable<float> DefineSpecies(Species species) =>
            writer
                .Variable<float>(species.Name, steps, layers, rows, columns)
                .With("long_name", Pad(species.Name, NameLength))
                .With("units", Pad(UnitOf(species), NameLength))
                .With("var_desc", Pad($"Model species {species.Name}", LineLength));
        var variables = Content.Species.Select(DefineSpecies).ToArray();

        AddTimeAttributes(writer, file.Records[0].Start);
        AddGridAttributes(writer);
        AddContentAttributes(writer);

        void WriteTime(int record) => writer.Write<int>(flags, FlagsAt(file.Records[record].Start), record);
        return new RecordVariables(variables, WriteTime);
    }

    private static string NameOf(DateTime day) =>
        string.Create(CultureInfo.InvariantCulture, $"{FilePrefix}{day:yyyyMMdd}.nc");

    /// <summary>The file's own day stands for the day it was made, so that its bytes depend on no clock.</summary>
    private static void AddTimeAttributes(NetCdfWriter writer, DateTime day) =>
        writer
            .With("IOAPI_VERSION", Pad("I/O API 3.2 layout, written by Inventory", LineLength))
            .With("EXEC_ID", Pad("inventory", LineLength))
            .With("FTYPE", GriddedFile)
            .With("CDATE", DateOf(day))
            .With("CTIME", 0)
            .With("WDATE", DateOf(day))
            .With("WTIME", 0)
            .With("SDATE", DateOf(day))
            .With("STIME", 0)
            .With("TSTEP", OneHour);

    private void AddGridAttributes(NetCdfWriter writer)
    {
        int layers = Content.Field.Levels;
        float[] levels = [.. vertical.Levels.Take(layers + 1).Select(level => (float)level)];
        writer
            .With("NTHIK", 1)
            .With("NCOLS", Content.Grid.Columns)
            .With("NROWS", Content.Grid.Rows)
            .With("NLAYS", layers)
            .With("NVARS", Content.Species.Count)
            .With("GDTYP", _grid.Projection.Type)
            .With("P_ALP", _grid.Projection.Alpha)
            .With("P_BET", _grid.Projection.Beta)
            .With("P_GAM", _grid.Projection.Gamma)
            .With("XCENT", _grid.Projection.XCentre)
            .With("YCENT", _grid.Projection.YCentre)
            .With("XORIG", _grid.XOrigin)
            .With("YORIG", _grid.YOrigin)
            .With("XCELL", Content.Grid.X.Step)
            .With("YCELL", Content.Grid.Y.Step)
            .With("VGTYP", vertical.Type)
            .With("VGTOP", (float)vertical.Top)
            .With("VGLVLS", levels)
            .With("GDNAM", Pad(_grid.Name, NameLength));
    }

    private void AddContentAttributes(NetCdfWriter writer)
    {
        string description =
            Pad($"Emissions of {Content.Name}", LineLength)
            + "A record is the mean rate of the UTC hour that starts at its time.";
        writer
            .With("UPNAM", Pad("INVENTORY", NameLength))
            .With("VAR-LIST", string.Concat(Content.Species.Select(species => Pad(species.Name, NameLength))))
            .With("FILEDESC", Pad(description, DescriptionLength))
            .With("HISTORY", "")
            .With(ModelContent.FingerprintAttribute, Content.Fingerprint);
    }

    /// <summary>The date and the time, once for each species.</summary>
    private int[] FlagsAt(DateTime time)
    {
        int[] flag = [DateOf(time), time.Hour * OneHour];
        return [.. Content.Species.SelectMany(_ => flag)];
    }

    /// <summary>As YYYYDDD.</summary>
    private static int DateOf(DateTime time) => (time.Year * 1000) + time.DayOfYear;

    /// <summary>The lengths are in bytes, so the text is kept to ASCII.</summary>
    private static string Pad(string text, int length) =>
        string.Concat(text.Take(length).Select(c => c is >= ' ' and <= '~' ? c : '?')).PadRight(length);
}

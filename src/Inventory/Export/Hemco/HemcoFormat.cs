using System.Globalization;
using Inventory.Chemistry;
using Inventory.Formats.NetCdf;
using Inventory.Time;

namespace Inventory.Export.Hemco;

/// <summary>Files for HEMCO: kg of the species itself for each m² of HEMCO's sphere and each second.</summary>
internal sealed class HemcoFormat(ModelContent content, ExportFrequency frequency, HemcoMask mask)
    : ModelFormat(content)
{
    public const string FilePrefix = "emis_";
    public const string Unit = "kg/m2/s";

    /// <summary>Of HEMCO's sphere, in metres.</summary>
    private const double Radius = 6_371_007.2;

    public override IEnumerable<Companion> Companions =>
        [new Companion(HemcoMask.FileName, mask.Write), HemcoConfiguration.Of(Content, frequency)];

    /// <param name="frequency">Of its records.</param>
    /// <param name="date">The day of an hourly file or the year of another, or HEMCO's tokens for it.</param>
    public static string FileName(ExportFrequency frequency, string date) =>
        frequency == ExportFrequency.Hourly
            ? $"{FilePrefix}{date}.nc"
            : $"{FilePrefix}{frequency.ToString().ToLowerInvariant()}_{date}.nc";

    public override IEnumerable<ModelFile> Files()
    {
        var days = Content.Days;
        if (frequency == ExportFrequency.Hourly)
            return days.Each.Select(FileOfDay);

        return Enumerable.Range(days.First.Year, days.Last.Year - days.First.Year + 1).Select(FileOfYear);
    }

    public override string UnitOf(Species species) => Unit;

    public override double ScaleOf(Species species) => species.MolarMass / 1000;

    public override double AreaOf(int column, int row) =>
        Content.Grid.Area(column, row) * Math.Pow(Radius / Content.Grid.Radius, 2);

    protected override RecordVariables Define(NetCdfWriter writer, ModelFile file)
    {
        var coards = new CoardsFile(writer, Content, file.Records, Content.Field.Levels);
        var variables = Content.Species.Select(s => coards.Field(s.Name, $"{s.Name} emissions", Unit)).ToArray();
        coards.EndDefinitions();
        return new RecordVariables(variables, coards.WriteTime);
    }

    private static Period Months(DateTime start, int count) =>
        new(start, Hours: (int)(start.AddMonths(count) - start).TotalHours);

    private ModelFile FileOfDay(DateTime day) =>
        ModelFile.OfDay(FileName(frequency, day.ToString("yyyyMMdd", CultureInfo.InvariantCulture)), day);

    private ModelFile FileOfYear(int year)
    {
        Period[] records =
            frequency == ExportFrequency.Annual
                ? [Months(new DateTime(year, 1, 1), 12)]
                : [.. Enumerable.Range(1, 12).Select(month => Months(new DateTime(year, month, 1), 1))];
        return new ModelFile(FileName(frequency, $"{year}"), records);
    }
}

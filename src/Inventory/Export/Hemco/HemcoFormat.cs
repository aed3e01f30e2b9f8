using System.Globalization;
using Inventory.Chemistry;
using Inventory.Formats.NetCdf;
using Inventory.Time;

namespace Inventory.Export.Hemco;

/// <summary>COARDS files for HEMCO: kg of the species itself for each m² of HEMCO's sphere and each second, on ascending longitudes and latitudes.</summary>
/// <param name="content">What is written.</param>
/// <param name="frequency">What a record is the mean of.</param>
/// <param name="days">The first and last of the export.</param>
/// <param name="covered">The share of each cell that lies in the inventory's regions, row by row.</param>
internal sealed class HemcoFormat(
    ModelContent content,
    ExportFrequency frequency,
    (DateTime First, DateTime Last) days,
    Lazy<float[]> covered
) : ModelFormat(content)
{
    private const double Radius = 6_371_007.2;
    private const int MaskId = 1901;

    public override IEnumerable<(string, Action<Stream>)> Companions =>
        [("mask.nc", WriteMask), ("HEMCO_Config.txt", Configuration())];

    public override IEnumerable<ModelFile> Files(DateTime start, int days)
    {
        static Period Until(DateTime from, DateTime to) => new(from, (int)(to - from).TotalHours);
        return frequency == ExportFrequency.Hourly
            ? Daily(start, days, 24, day => string.Create(CultureInfo.InvariantCulture, $"emis_{day:yyyyMMdd}.nc"))
            : Enumerable
                .Range(start.Year, start.AddDays(days - 1).Year - start.Year + 1)
                .Select(year => new DateTime(year, 1, 1))
                .Select(year => new ModelFile(
                    $"emis_{Word}_{year.Year}.nc",
                    frequency == ExportFrequency.Annual
                        ? [Until(year, year.AddYears(1))]
                        : [.. Enumerable.Range(0, 12).Select(m => Until(year.AddMonths(m), year.AddMonths(m + 1)))]
                ));
    }

    public override string UnitOf(Species species) => "kg/m2/s";

    public override double ScaleOf(Species species) => species.MolarMass / 1000;

    public override double AreaOf(int column, int row) =>
        Content.Grid.Area(column, row) * Math.Pow(Radius / Content.Grid.Radius, 2);

    protected override (NetCdfOutputVariable<float>[], Action<int>) Define(NetCdfWriter writer, ModelFile file)
    {
        var (variables, time) = Define(
            writer,
            file,
            Content.Field.Levels,
            Content.Species.Select(s => (s.Name, $"{s.Name} emissions", UnitOf(s)))
        );
        return (variables, record =>
            writer.Write(time, [(file.Records[record].Start - file.Records[0].Start).TotalHours], record)
        );
    }

    private string Word => frequency.ToString().ToLowerInvariant();

    private (NetCdfOutputVariable<float>[], NetCdfOutputVariable<double> Time) Define(
        NetCdfWriter writer,
        ModelFile file,
        int levels,
        IEnumerable<(string Name, string Title, string Unit)> fields
    )
    {
        var grid = Content.Grid;
        var fixedValues = new List<(NetCdfOutputVariable<double> Variable, double[] Values)>();
        NetCdfDimension Coordinate(string name, string title, string unit, string? axis, IEnumerable<double> values)
        {
            double[] all = [.. values];
            var dimension = writer.Dimension(name, all.Length);
            var variable = writer.Variable<double>(name, dimension).With("long_name", title).With("units", unit);
            fixedValues.Add(
                (
                    axis is null ? variable
                    : axis == "Z" ? variable.With("axis", axis).With("positive", "up")
                    : variable.With("axis", axis),
                    all
                )
            );
            return dimension;
        }

        var records = writer.Unlimited("time", file.Records.Count);
        var time = writer
            .Variable<double>("time", records)
            .With("long_name", "Time")
            .With(
                "units",
                string.Create(CultureInfo.InvariantCulture, $"hours since {file.Records[0].Start:yyyy-MM-dd HH:mm:ss}")
            )
            .With("calendar", "standard")
            .With("axis", "T");
        NetCdfDimension[] dimensions =
        [
            records,
            .. levels == 1
                ? []
                : new[]
                {
                    Coordinate(
                        "lev",
                        "GEOS-Chem levels",
                        "level",
                        "Z",
                        Enumerable.Range(1, levels).Select(l => (double)l)
                    ),
                },
            Coordinate("lat", "Latitude", "degrees_north", "Y", Enumerable.Range(0, grid.Rows).Select(grid.Y.Centre)),
            Coordinate(
                "lon",
                "Longitude",
                "degrees_east",
                "X",
                Enumerable.Range(0, grid.Columns).Select(grid.X.Centre)
            ),
        ];
        Coordinate("lat_edge", "Latitude of cell edges", "degrees_north", null, grid.Y.Edges);
        Coordinate("lon_edge", "Longitude of cell edges", "degrees_east", null, grid.X.Edges);
        var variables = fields
            .Select(f => writer.Variable<float>(f.Name, dimensions).With("long_name", f.Title).With("units", f.Unit))
            .ToArray();
        writer
            .With("Conventions", "COARDS")
            .With("title", $"Emissions of {Content.Name}")
            .With("history", "Written by Inventory")
            .With(ModelContent.FingerprintAttribute, Content.Fingerprint);
        fixedValues.ForEach(f => writer.Write<double>(f.Variable, f.Values));
        return (variables, time);
    }

    /// <summary>HEMCO multiplies our emissions by the mask too, so it is 1 in every cell that emits or touches a region, and none is lost on this grid.</summary>
    private void WriteMask(Stream stream)
    {
        float[] mask = Array.ConvertAll(covered.Value, share => share > 0 ? 1f : 0f);
        foreach (
            var (column, row, _) in Content
                .Field.Releases.Select(r => r.Footprint)
                .Distinct()
                .SelectMany(f => f.Cells())
        )
            mask[(row * Content.Grid.Columns) + column] = 1;
        var writer = new NetCdfWriter(stream);
        var (variables, time) = Define(
            writer,
            new ModelFile("", [new Period(new DateTime(2000, 1, 1))]),
            1,
            [("MASK", "Cells of the inventory", "1"), ("FRACTION", "Share of the cell in the inventory's regions", "1")]
        );
        writer.Write(time, [0.0]);
        writer.Write<float>(variables[0], mask);
        writer.Write<float>(variables[1], covered.Value);
        writer.Complete();
    }

    private Action<Stream> Configuration()
    {
        var (grid, name) = (Content.Grid, NetCdfNames.Legal([Content.Name], longest: 24)[0].ToUpperInvariant());
        string years = days.First.Year == days.Last.Year ? $"{days.First.Year}" : $"{days.First.Year}-{days.Last.Year}";
        var (file, times) = frequency switch
        {
            ExportFrequency.Hourly => ("emis_$YYYY$MM$DD.nc", $"{years}/1-12/1-31/0-23 RF"),
            ExportFrequency.Monthly => ($"emis_{Word}_$YYYY.nc", $"{years}/1-12/1/0 C"),
            _ => ($"emis_{Word}_$YYYY.nc", $"{years}/1/1/0 C"),
        };
        var lines = Content.Species.Select(s =>
            $"0 {name}_{s.Name} $ROOT/{name}/{file} {s.Name} {times} {(Content.Field.Levels == 1 ? "xy" : "xyz")} kg/m2/s {s.Name} {MaskId} 1 50"
        );
        bool plain = grid.X.Min >= -180 && grid.X.Max <= 180;
        return Text(
            $"""
            # Lines for HEMCO_Config.rc. Put the files in $ROOT/{name}, and change the mask's number {MaskId} if it is taken.
            # With category 1 and hierarchy 50, these replace ALL lower category 1 emissions of a species inside the mask.
            # If this inventory holds only some sectors, give it a category of its own and switch those sectors off in the others.

            # In BASE EMISSIONS:
            {string.Join('\n', lines)}

            # In MASKS:
            {MaskId} {name}_MASK $ROOT/{name}/mask.nc MASK 2000/1/1/0 C xy 1 1 {(
                plain ? Math.Floor(grid.X.Min) : -180
            )}/{Math.Floor(grid.Y.Min)}/{(plain ? Math.Ceiling(grid.X.Max) : 180)}/{Math.Ceiling(grid.Y.Max)}
            """
        );
    }
}

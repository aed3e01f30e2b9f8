using System.Globalization;
using Inventory.Chemistry;
using Inventory.Formats.NetCdf;

namespace Inventory.Export.Cmaq;

/// <summary>I/O API files for CMAQ: one a day with 25 records, and rates for each cell. Text is padded with spaces to the lengths that the library expects.</summary>
/// <param name="content">What is written.</param>
/// <param name="vertical">VGTYP, VGTOP and VGLVLS.</param>
internal sealed class CmaqFormat(ModelContent content, (int Type, double Top, IEnumerable<double> Levels) vertical)
    : ModelFormat(content)
{
    private readonly IoApiGrid _grid = IoApiGrid.Of(content.Grid);

    public override IEnumerable<(string, Action<Stream>)> Companions =>
        [
            (
                "GRIDDESC",
                Text(
                    $"""
                    ' '
                    {Quoted(_grid.ProjectionName)}
                    {_grid.Type} {_grid.Alpha} {_grid.Beta} {_grid.Gamma} {_grid.XCentre} {_grid.YCentre}
                    ' '
                    {Quoted(_grid.Name)}
                    {Quoted(
                        _grid.ProjectionName
                    )} {_grid.XOrigin} {_grid.YOrigin} {Content.Grid.X.Step} {Content.Grid.Y.Step} {Content.Grid.Columns} {Content.Grid.Rows} 1
                    ' '
                    """
                )
            ),
        ];

    public override IEnumerable<string> Cautions =>
        Content.Grid is { Projection: not null, Domain.GridName.Length: 0 }
            ?
            [
                "The grid is WRF's whole domain, with MCIP's default origin. If MCIP trims the boundary or is given another reference latitude, use its GRIDDESC in the recipe instead.",
            ]
            : [];

    public override IEnumerable<ModelFile> Files(DateTime start, int days) =>
        Daily(start, days, 25, day => string.Create(CultureInfo.InvariantCulture, $"emis_{day:yyyyMMdd}.nc"));

    public override string UnitOf(Species species) => species.IsGas ? "moles/s" : "g/s";

    public override double ScaleOf(Species species) => 1;

    public override double AreaOf(int column, int row) => 1;

    protected override (NetCdfOutputVariable<float>[], Action<int>) Define(NetCdfWriter writer, ModelFile file)
    {
        var (grid, species, levels) = (Content.Grid, Content.Species, Content.Field.Levels);
        var (time, dateTime, lay) = (
            writer.Unlimited("TSTEP", file.Records.Count),
            writer.Dimension("DATE-TIME", 2),
            writer.Dimension("LAY", levels)
        );
        var (names, row, col) = (
            writer.Dimension("VAR", species.Count),
            writer.Dimension("ROW", grid.Rows),
            writer.Dimension("COL", grid.Columns)
        );
        var flag = writer
            .Variable<int>("TFLAG", time, names, dateTime)
            .With("units", "<YYYYDDD,HHMMSS>")
            .With("long_name", Pad("TFLAG", 16))
            .With("var_desc", Pad("Timestep-valid flags:  (1) YYYYDDD or (2) HHMMSS", 80));
        var variables = species
            .Select(s =>
                writer
                    .Variable<float>(s.Name, time, lay, row, col)
                    .With("long_name", Pad(s.Name, 16))
                    .With("units", Pad(UnitOf(s), 16))
                    .With("var_desc", Pad($"Model species {s.Name}", 80))
            )
            .ToArray();

        int date = Date(file.Records[0].Start);
        writer
            .With("IOAPI_VERSION", Pad("I/O API 3.2 layout, written by Inventory", 80))
            .With("EXEC_ID", Pad("inventory", 80))
            .With("FTYPE", 1)
            .With("CDATE", date)
            .With("CTIME", 0)
            .With("WDATE", date)
            .With("WTIME", 0)
            .With("SDATE", date)
            .With("STIME", 0)
            .With("TSTEP", 10000)
            .With("NTHIK", 1)
            .With("NCOLS", grid.Columns)
            .With("NROWS", grid.Rows)
            .With("NLAYS", levels)
            .With("NVARS", species.Count)
            .With("GDTYP", _grid.Type)
            .With("P_ALP", _grid.Alpha)
            .With("P_BET", _grid.Beta)
            .With("P_GAM", _grid.Gamma)
            .With("XCENT", _grid.XCentre)
            .With("YCENT", _grid.YCentre)
            .With("XORIG", _grid.XOrigin)
            .With("YORIG", _grid.YOrigin)
            .With("XCELL", grid.X.Step)
            .With("YCELL", grid.Y.Step)
            .With("VGTYP", vertical.Type)
            .With("VGTOP", (float)vertical.Top)
            .With("VGLVLS", vertical.Levels.Take(levels + 1).Select(v => (float)v).ToArray())
            .With("GDNAM", Pad(_grid.Name, 16))
            .With("UPNAM", Pad("INVENTORY", 16))
            .With("VAR-LIST", string.Concat(species.Select(s => Pad(s.Name, 16))))
            .With(
                "FILEDESC",
                Pad(
                    Pad($"Emissions of {Content.Name}", 80)
                        + "A record is the mean rate of the UTC hour that starts at its time.",
                    4800
                )
            )
            .With("HISTORY", "")
            .With(ModelContent.FingerprintAttribute, Content.Fingerprint);
        return (variables, record =>
            writer.Write<int>(
                flag,
                [
                    .. species.SelectMany(_ =>
                        new[] { Date(file.Records[record].Start), file.Records[record].Start.Hour * 10000 }
                    ),
                ],
                record
            )
        );
    }

    private static string Quoted(string name) => $"'{name.Replace("'", "''", StringComparison.Ordinal)}'";

    private static int Date(DateTime time) => (time.Year * 1000) + time.DayOfYear;

    /// <summary>The lengths are in bytes, so the text is kept to ASCII.</summary>
    private static string Pad(string text, int length) =>
        string.Concat(text.Take(length).Select(c => c is >= ' ' and <= '~' ? c : '?')).PadRight(length);
}

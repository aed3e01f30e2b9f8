using Inventory.Formats.NetCdf;
using Inventory.Gridding;

namespace Inventory.Outputs;

/// <summary>CF-1.8, with each pollutant's mean flux over the year: kg / (cell area × the seconds of that year).</summary>
internal static class GridNetCdf
{
    private const double SecondsPerDay = 86_400;

    public static void Write(
        Stream stream,
        EmissionField field,
        IEnumerable<Tile> tiles,
        string title,
        int year,
        string source
    )
    {
        double days = DateTime.IsLeapYear(year) ? 366 : 365;
        var file = new NetCdfWriter(stream).With("Conventions", "CF-1.8").With("title", title).With("source", source);
        var (time, ends) = (file.Unlimited("time", 1), file.Dimension("bnds", 2));
        var coordinates = new CfCoordinates(file, field.Grid, ends);

        // CF's standard calendar is Julian until 1582.
        var times = file.Variable<double>("time", time)
            .With("standard_name", "time")
            .With("units", $"days since {year}-01-01 00:00:00")
            .With("calendar", year > 1582 ? "standard" : "proleptic_gregorian")
            .With("bounds", "time_bnds")
            .With("axis", "T");
        var period = file.Variable<double>("time_bnds", time, ends);
        var fluxes = NetCdfNames
            .Legal(field.Pollutants.Select(p => p.Name), ["time", "time_bnds", "bnds", .. CfCoordinates.Names])
            .Zip(field.Pollutants, (name, pollutant) =>
                coordinates.Locate(
                    file.Variable<double>(name, time, coordinates.Y, coordinates.X)
                        .With("long_name", $"{pollutant.Name} emission flux")
                        .With("units", "kg m-2 s-1")
                        .With("cell_methods", "time: mean area: mean")
                        .With("cell_measures", "area: cell_area")
                )
            )
            .ToList();

        coordinates.Write();
        file.Write(times, [0]);
        file.Write(period, [0, days]);
        WriteFluxes(file, fluxes, field, tiles, days * SecondsPerDay);
        file.Complete();
    }

    private static void WriteFluxes(
        NetCdfWriter file,
        List<NetCdfOutputVariable<double>> fluxes,
        EmissionField field,
        IEnumerable<Tile> tiles,
        double seconds
    )
    {
        var (cells, rows) = (new CellColumns(field.Grid), new DenseRows(field.Grid.Columns));
        double[] flux = [];
        foreach (var tile in tiles)
        {
            cells.Describe(tile);
            if (flux.Length < tile.Count)
                flux = new double[tile.Count + (tile.Count / 8)];
            foreach (var (p, variable) in fluxes.Index())
            {
                Divide(tile[p].Span, cells.Area.Span, seconds, flux);
                rows.Each(tile, flux, (row, values) => file.Write(variable, values, offset: (long)row * values.Length));
            }
        }
    }

    private static void Divide(ReadOnlySpan<double> kg, ReadOnlySpan<double> area, double seconds, Span<double> flux)
    {
        for (int i = 0; i < kg.Length; i++)
            flux[i] = kg[i] / (area[i] * seconds);
    }
}

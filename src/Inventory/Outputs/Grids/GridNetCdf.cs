using Inventory.Formats.NetCdf;
using Inventory.Gridding;
using Inventory.Quantities;

namespace Inventory.Outputs.Grids;

/// <summary>CF-1.8, with each pollutant's mean flux over the year: kg / (cell area × that year's seconds).</summary>
internal static class GridNetCdf
{
    private const double SecondsPerDay = 86_400;

    /// <summary>CF's standard calendar is Julian until this year.</summary>
    private const int YearOfGregorianReform = 1582;

    public static void Write(
        Stream stream,
        EmissionField field,
        IEnumerable<Tile> tiles,
        string title,
        int year,
        string source
    )
    {
        var file = new NetCdfWriter(stream).With("Conventions", "CF-1.8").With("title", title).With("source", source);
        var time = file.Unlimited("time", 1);
        var ends = file.Dimension("bnds", 2);
        var coordinates = new CfCoordinates(file, field.Grid, ends);
        var start = DefineStart(file, time, year);
        var period = file.Variable<double>("time_bnds", time, ends);
        var fluxes = DefineFluxes(file, time, coordinates, field.Pollutants);

        double days = DateTime.IsLeapYear(year) ? 366 : 365;
        coordinates.Write();
        file.Write(start, [0]);
        file.Write(period, [0, days]);
        WriteFluxes(file, fluxes, field, tiles, days * SecondsPerDay);
        file.Complete();
    }

    private static NetCdfOutputVariable<double> DefineStart(NetCdfWriter file, NetCdfOutputDimension time, int year) =>
        file.Variable<double>("time", time)
            .With("standard_name", "time")
            .With("units", $"days since {year}-01-01 00:00:00")
            .With("calendar", year > YearOfGregorianReform ? "standard" : "proleptic_gregorian")
            .With("bounds", "time_bnds")
            .With("axis", "T");

    private static List<NetCdfOutputVariable<double>> DefineFluxes(
        NetCdfWriter file,
        NetCdfOutputDimension time,
        CfCoordinates coordinates,
        IReadOnlyList<Pollutant> pollutants
    )
    {
        string[] taken = ["time", "time_bnds", "bnds", .. CfCoordinates.Names];
        var names = NetCdfNames.Legal(pollutants.Select(pollutant => pollutant.Name), taken);
        return [.. names.Zip(pollutants, Define)];

        NetCdfOutputVariable<double> Define(string name, Pollutant pollutant)
        {
            var flux = file.Variable<double>(name, time, coordinates.Y, coordinates.X)
                .With("long_name", $"{pollutant.Name} emission flux")
                .With("units", "kg m-2 s-1")
                .With("cell_methods", "time: mean area: mean")
                .With("cell_measures", "area: cell_area");
            return coordinates.Locate(flux);
        }
    }

    private static void WriteFluxes(
        NetCdfWriter file,
        List<NetCdfOutputVariable<double>> fluxes,
        EmissionField field,
        IEnumerable<Tile> tiles,
        double seconds
    )
    {
        var cells = new CellColumns(field.Grid);
        var rows = new DenseRows(field.Grid.Columns);
        double[] flux = [];
        foreach (var tile in tiles)
        {
            cells.Describe(tile);

            // With room to spare, since tiles differ a little in size.
            if (flux.Length < tile.Count)
                flux = new double[tile.Count + (tile.Count / 8)];

            for (int p = 0; p < fluxes.Count; p++)
            {
                var variable = fluxes[p];
                ToFlux(tile[p].Span, cells.Area.Span, seconds, flux);
                rows.Each(tile, flux, (row, values) => file.Write(variable, values, offset: (long)row * values.Length));
            }
        }
    }

    private static void ToFlux(ReadOnlySpan<double> kg, ReadOnlySpan<double> area, double seconds, Span<double> flux)
    {
        for (int i = 0; i < kg.Length; i++)
            flux[i] = kg[i] / (area[i] * seconds);
    }
}

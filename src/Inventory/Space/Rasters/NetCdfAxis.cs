using Inventory.Diagnostics;
using Inventory.Formats.NetCdf;

namespace Inventory.Space.Rasters;

/// <summary>The longitude or latitude of a variable: its place among the dimensions, its ascending edges, and whether the file runs the other way.</summary>
internal sealed record NetCdfAxis(int Dimension, double[] Edges, bool Descends)
{
    public static bool IsCoordinate(NetCdfVariable variable) =>
        Is(variable, latitude: false) || Is(variable, latitude: true);

    public static NetCdfVariable? Find(NetCdfVariable variable, List<NetCdfVariable> coordinates, bool latitude) =>
        coordinates
            .Where(c => Is(c, latitude) && variable.Dimensions.Contains(c.Dimensions[0]))
            .MaxBy(c => c.Name == c.Dimensions[0].Name);

    public static NetCdfAxis Of(
        NetCdfFile file,
        NetCdfVariable variable,
        NetCdfVariable coordinate,
        bool latitude,
        string name
    )
    {
        int count = PixelEdges.Count(coordinate.Dimensions[0].Length, name);
        double[] centres = Values(file, coordinate);

        // Longitudes may jump by a whole turn, as in 358, 359, 0, 1.
        for (int i = 1; !latitude && count > 2 && i < count; i++)
            centres[i] -= 360 * Math.Round((centres[i] - centres[i - 1]) / 360);
        bool descends = centres[0] > centres[^1];
        if (descends)
            Array.Reverse(centres);
        if (!PixelEdges.Ascends(centres))
            throw new InputException(
                new Origin(name),
                $"The values of {Wording.Quote(coordinate.Name)} neither rise nor fall throughout. Sort the file along it, and remove repeats."
            );
        double[] edges =
            Stated(file, coordinate, centres, descends, latitude, name) is { } stated ? PixelEdges.FromEdges(stated)
            : count > 1 ? PixelEdges.FromCentres(centres, latitude)
            : throw new InputException(
                new Origin(name),
                $"{Wording.Quote(coordinate.Name)} has one value, which does not tell the size of a pixel. Give it a bounds variable."
            );
        return new NetCdfAxis(variable.Dimensions.ToList().IndexOf(coordinate.Dimensions[0]), edges, descends);
    }

    /// <summary>All of a small variable, unpacked.</summary>
    public static double[] Values(NetCdfFile file, NetCdfVariable variable)
    {
        int[] count = [.. variable.Dimensions.Select(d => d.Length)];
        double[] values = new double[count.Aggregate(1, (a, b) => a * b)];
        file.Read(variable, new int[count.Length], count, values);
        double scale = variable.Numbers("scale_factor").FirstOrDefault(1),
            offset = variable.Numbers("add_offset").FirstOrDefault(0);
        return Array.ConvertAll(values, value => (value * scale) + offset);
    }

    /// <summary>The two bounds of each value of a coordinate, if the file has them.</summary>
    public static double[]? Bounds(NetCdfFile file, NetCdfVariable coordinate) =>
        (file[coordinate.Text("bounds")] ?? file[coordinate.Name + "_bnds"] ?? file[coordinate.Name + "_bounds"])
            is { Dimensions: [var along, (_, 2)] } bounds
        && along.Length == coordinate.Dimensions[0].Length
            ? Values(file, bounds)
            : null;

    /// <summary>The file's index of the first of some pixels.</summary>
    public int Start(int first, int count) => Descends ? Edges.Length - 1 - first - count : first;

    private static bool Is(NetCdfVariable variable, bool latitude)
    {
        string unit = variable
            .Text("units")
            .ToLowerInvariant()
            .Replace("degrees", "degree", StringComparison.Ordinal)
            .Replace("_", "", StringComparison.Ordinal);
        var (word, letter, direction) = latitude ? ("latitude", "y", "north") : ("longitude", "x", "east");
        string name = variable.Name.ToLowerInvariant();
        return variable.Dimensions is [({ Length: > 0 }, _)]
            && (
                unit == "degree" + direction
                || unit == "degree" + direction[0]
                || variable.Text("standard_name") == word
                || name == word
                || name == word[..3]
                || (name == letter && unit is "" or "degree" && variable.Text("standard_name") == "")
            );
    }

    /// <summary>Edges from CF bounds, or from HEMCO's lon_edge and lat_edge.</summary>
    private static double[]? Stated(
        NetCdfFile file,
        NetCdfVariable coordinate,
        double[] centres,
        bool descends,
        bool latitude,
        string name
    )
    {
        int count = centres.Length;
        if (Bounds(file, coordinate) is not { } bounds)
            return file[coordinate.Name + "_edge"] is { Dimensions: [var along] } stated && along.Length == count + 1
                ? [.. Values(file, stated).Order()]
                : null;
        if (descends)
            Array.Reverse(bounds);
        double[] edges = new double[count + 1];
        for (int i = 0; i < count; i++)
        {
            double a = Beside(bounds[2 * i], centres[i]),
                b = Beside(bounds[(2 * i) + 1], centres[i]),
                slack = Math.Abs(b - a) / 20;
            if (i == 0)
                edges[0] = Math.Min(a, b);
            edges[i + 1] = Math.Max(a, b);
            if (
                !(
                    Math.Abs(Math.Min(a, b) - edges[i]) <= slack
                    && centres[i] >= edges[i] - slack
                    && centres[i] <= edges[i + 1] + slack
                )
            )
                throw new InputException(
                    new Origin(name),
                    $"The bounds of {Wording.Quote(coordinate.Name)} leave a gap, overlap or miss the centre at {Wording.Number(centres[i])}. Mend them, or remove the bounds variable."
                );
        }
        return edges;

        double Beside(double bound, double centre) =>
            latitude ? bound : bound - (360 * Math.Round((bound - centre) / 360));
    }
}

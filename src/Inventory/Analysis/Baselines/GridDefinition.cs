using Inventory.Diagnostics;
using Inventory.Space.Grids;

namespace Inventory.Analysis.Baselines;

/// <summary>A grid as a baseline keeps it.</summary>
/// <param name="Projection">Its kind, or "longitude-latitude".</param>
/// <param name="Columns">From west to east.</param>
/// <param name="Rows">From south to north.</param>
/// <param name="Bounds">West, south, east and north, in degrees or in the projection's metres.</param>
/// <param name="Parameters">The sphere's radius; then any two parallels, central meridian and origin.</param>
internal sealed record GridDefinition(string Projection, int Columns, int Rows, double[] Bounds, double[] Parameters)
{
    private const int Digits = 12;

    /// <summary>In cells. A model grid's corner comes out of trigonometry, so edges need not agree exactly.</summary>
    private const double EdgeTolerance = 1e-6;

    private const double ParameterTolerance = 1e-8;

    public static GridDefinition Of(Grid grid)
    {
        string projection = grid.Projection?.Kind.ToString().ToLowerInvariant() ?? "longitude-latitude";
        double[] bounds = [grid.X.Min, grid.Y.Min, grid.X.Max, grid.Y.Max];
        double[] parameters = grid.Projection is { } p
            ? [grid.Radius, p.Parallel1, p.Parallel2, p.CentralMeridian, p.Origin.Lon, p.Origin.Lat]
            : [grid.Radius];
        return new GridDefinition(projection, grid.Columns, grid.Rows, Rounded(bounds), Rounded(parameters));
    }

    public bool Matches(GridDefinition other)
    {
        double cellWidth = (Bounds[2] - Bounds[0]) / Columns;
        double cellHeight = (Bounds[3] - Bounds[1]) / Rows;
        return (Projection, Columns, Rows) == (other.Projection, other.Columns, other.Rows)
            && AreNear(Bounds, other.Bounds, EdgeTolerance * Math.Min(cellWidth, cellHeight))
            && AreNear(Parameters, other.Parameters, ParameterTolerance);
    }

    public override string ToString() =>
        $"{Columns} × {Rows} cells in [{Listed(Bounds)}], {Projection} ({Listed(Parameters)})";

    private static double[] Rounded(double[] numbers) =>
        Array.ConvertAll(numbers, number => Rounding.ToDigits(Math.Round(number, Digits), Digits));

    private static bool AreNear(double[] these, double[] those, double within) =>
        these.Length == those.Length && these.Zip(those).All(pair => Math.Abs(pair.First - pair.Second) <= within);

    private static string Listed(double[] numbers) =>
        Wording.List(numbers.Select(number => Wording.Number(number, Digits)));
}

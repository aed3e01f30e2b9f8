using Inventory.Diagnostics;

namespace Inventory.Analysis.Baselines;

/// <param name="Projection">Its kind, or "longitude-latitude".</param>
/// <param name="Columns">From west to east.</param>
/// <param name="Rows">From south to north.</param>
/// <param name="Bounds">West, south, east and north, in degrees or in the projection's metres.</param>
/// <param name="Parameters">The sphere's radius; then a projection's two parallels, central meridian and origin.</param>
internal sealed record GridDefinition(string Projection, int Columns, int Rows, double[] Bounds, double[] Parameters)
{
    /// <summary>A model grid's corner comes out of trigonometry, so edges need only agree to a millionth of a cell.</summary>
    public bool Matches(GridDefinition other)
    {
        static bool Near(double[] a, double[] b, double within) =>
            a.Length == b.Length && a.Zip(b).All(pair => Math.Abs(pair.First - pair.Second) <= within);
        double cell = Math.Min((Bounds[2] - Bounds[0]) / Columns, (Bounds[3] - Bounds[1]) / Rows);
        return (Projection, Columns, Rows) == (other.Projection, other.Columns, other.Rows)
            && Near(Bounds, other.Bounds, 1e-6 * cell)
            && Near(Parameters, other.Parameters, 1e-8);
    }

    public override string ToString()
    {
        static string List(double[] numbers) => Wording.List(numbers.Select(n => Wording.Number(n, 12)));
        return $"{Columns} × {Rows} cells in [{List(Bounds)}], {Projection} ({List(Parameters)})";
    }
}

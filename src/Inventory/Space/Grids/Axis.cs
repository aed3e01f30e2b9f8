namespace Inventory.Space.Grids;

/// <summary>
/// The cell edges along one direction, ascending.
/// Cell i reaches from edge i, which it holds, to edge i + 1, which it does not.
/// </summary>
internal sealed class Axis(double[] edges)
{
    /// <summary>
    /// A coordinate this close to an edge is on it: a few units in the last place of 360, or 0.1 µm on the ground.
    /// </summary>
    private const double Snap = 1e-12;

    public double[] Edges => edges;

    public int Count => edges.Length - 1;

    public double Min => edges[0];

    public double Max => edges[^1];

    /// <summary>The size of a cell as it was typed, without the rounding of the edges.</summary>
    public double Step
    {
        get
        {
            double size = (Max - Min) / Count;
            double typed = Math.Round(size, 6);
            return Math.Abs(typed - size) < 1e-12 * size ? typed : size;
        }
    }

    public static Axis Regular(double min, double max, int count)
    {
        double[] edges = new double[count + 1];
        for (int i = 0; i <= count; i++)
            edges[i] = Tidy(min + ((max - min) * i / count));
        return new Axis(edges);
    }

    /// <summary>The double that a user gets by typing the short decimal next to this value, if there is one.</summary>
    public static double Tidy(double value)
    {
        // Adding zero turns -0 into 0.
        double typed = Math.Round(value, 9) + 0.0;
        return Math.Abs(typed - value) < Snap / 4 ? typed : value;
    }

    /// <summary>An axis of blocks of so many cells. The last block may be shorter.</summary>
    public Axis Every(int cells) => new([.. edges.Where((_, i) => i % cells == 0 || i == Count)]);

    public double Centre(int cell) => Tidy(Middle(cell));

    /// <summary>The centre without its tidying, for inner loops.</summary>
    public double Middle(int cell) => (edges[cell] + edges[cell + 1]) / 2;

    public double Width(int cell) => edges[cell + 1] - edges[cell];

    /// <summary>
    /// The cell that holds a coordinate: -1 before the first edge, <see cref="Count"/> from the last one on.
    /// </summary>
    public int CellOf(double value)
    {
        int ifRegular = (int)Math.Clamp((value - Min) / (Max - Min) * Count, -1, Count);
        return Locate(ref value, ifRegular);
    }

    /// <summary>
    /// As <see cref="CellOf"/>, searching from a nearby cell, and moving the coordinate onto an edge that it all but
    /// touches.
    /// </summary>
    public int Locate(ref double value, int near)
    {
        double reach = value + Snap;
        int cell = near;
        while (cell < Count && edges[cell + 1] <= reach)
            cell++;
        while (cell >= 0 && edges[cell] > reach)
            cell--;

        if (cell >= 0 && value - edges[cell] <= Snap)
            value = edges[cell];
        return cell;
    }
}

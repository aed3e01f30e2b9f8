using Inventory.Space.Grids;

namespace Inventory.Export.Cmaq;

/// <summary>A GRIDDESC file with one projection and one grid.</summary>
internal static class GridDescription
{
    public static Companion Of(IoApiGrid described, Grid grid)
    {
        var (type, alpha, beta, gamma, xCentre, yCentre) = described.Projection;
        string projection = Quoted(described.ProjectionName);
        string corner = FormattableString.Invariant($"{described.XOrigin} {described.YOrigin}");
        return Companion.OfText(
            "GRIDDESC",
            $"""
            ' '
            {projection}
            {type} {alpha} {beta} {gamma} {xCentre} {yCentre}
            ' '
            {Quoted(described.Name)}
            {projection} {corner} {grid.X.Step} {grid.Y.Step} {grid.Columns} {grid.Rows} 1
            ' '
            """
        );
    }

    private static string Quoted(string name) => $"'{name.Replace("'", "''", StringComparison.Ordinal)}'";
}

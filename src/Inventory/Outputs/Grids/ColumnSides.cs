using Inventory.Space.Grids;

namespace Inventory.Outputs.Grids;

/// <summary>The meridians on either side of a column of a longitude-latitude grid, within ±180°.</summary>
internal readonly record struct ColumnSides(double West, double East)
{
    public bool IsOneBox => West < East;

    public bool CrossesAntimeridian => West > East;

    public static ColumnSides Of(Axis lon, int column)
    {
        if (lon.Width(column) >= 360)
            return new ColumnSides(-180, 180);

        // A side on the antimeridian is -180° if it is the western, and 180° if it is the eastern.
        double west = lon.Edges[column];
        double east = lon.Edges[column + 1];
        return new ColumnSides(
            TurnedBack(west, turns: Math.Floor((west + 180) / 360)),
            TurnedBack(east, turns: Math.Ceiling((east - 180) / 360))
        );
    }

    private static double TurnedBack(double lon, double turns) => turns == 0 ? lon : Axis.Tidy(lon - (360 * turns));
}

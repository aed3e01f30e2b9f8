namespace Inventory.Analysis.Baselines;

/// <summary>Where one pollutant of one sector lies, in shares of its mass.</summary>
/// <param name="Key">As in the totals.</param>
/// <param name="Outside">The share beyond the grid.</param>
/// <param name="Centre">The column and row of the centre of the mass on the grid; zeros if there is none.</param>
/// <param name="Blocks">The shares of 4 × 4 blocks of cells, by rows from the south-west.</param>
/// <param name="Signed">Sums over the cells of share × (+1 or -1), each by another bit of a hash of the cell.</param>
internal sealed record MapPattern(MapKey Key, double Outside, double[] Centre, double[] Blocks, double[] Signed)
{
    public const int BlocksPerSide = 4;
    public const int BlockCount = BlocksPerSide * BlocksPerSide;
    public const int SignedCount = 16;

    public double CentreColumn => Centre[0];

    public double CentreRow => Centre[1];
}

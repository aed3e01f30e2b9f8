namespace Inventory.Accounting;

/// <summary>
/// One row of one input. Two entries of a recipe that read the same line have two ids.
/// The default belongs to a row that the program made.
/// </summary>
internal readonly record struct RowId(InputAccount? Input, int Index)
{
    public bool IsClaimed => Input is null || Input[Index] != RowUse.Unclaimed;

    /// <summary>To be used outweighs any other claim. Among the others, the first stands.</summary>
    public void Claim(RowUse use)
    {
        if (Input is not null && (use == RowUse.Used || !IsClaimed))
            Input[Index] = use;
    }
}

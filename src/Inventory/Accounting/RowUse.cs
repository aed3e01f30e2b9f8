namespace Inventory.Accounting;

/// <summary>What became of a row of an input.</summary>
internal enum RowUse : byte
{
    /// <summary>
    /// No stage has answered for it. Every row starts so, and one that stays so is named in a warning.
    /// </summary>
    Unclaimed,

    /// <summary>It reaches a result.</summary>
    Used,

    /// <summary>It is of another year, or serves only sources of other years.</summary>
    OtherYears,

    /// <summary>The recipe chooses other rows or pollutants.</summary>
    Filtered,

    /// <summary>Left out on purpose: by `exclude`, as a total, or because another row comes first.</summary>
    Excluded,

    /// <summary>It is not used, and the stage that found so has said why.</summary>
    Named,
}

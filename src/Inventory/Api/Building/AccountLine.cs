namespace Inventory;

/// <summary>What became of one input: a row of account.csv. The five counts add up to its rows.</summary>
/// <param name="File">As the recipe names it, with its sheet.</param>
/// <param name="Rows">In a wide table, each value is a row.</param>
public sealed record AccountLine(string File, int Rows)
{
    /// <summary>They reach a result.</summary>
    public int Used { get; init; }

    /// <summary>They are of other years, or serve only sources of other years.</summary>
    public int OtherYears { get; init; }

    /// <summary>The recipe chooses other rows or pollutants.</summary>
    public int Filtered { get; init; }

    /// <summary>Left out on purpose: by the recipe, as a total, or because another row comes first.</summary>
    public int Excluded { get; init; }

    /// <summary>The rest. A warning names them, unless they are a library's.</summary>
    public int Unused { get; init; }

    /// <summary>The headings of the columns that nothing reads.</summary>
    public IReadOnlyList<string> IgnoredColumns { get; init; } = [];
}

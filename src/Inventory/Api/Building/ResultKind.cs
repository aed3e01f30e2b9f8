namespace Inventory;

/// <summary>The purpose of a result that stands alone. A result replaces only an earlier one of its own kind.</summary>
public enum ResultKind
{
    /// <summary>From <see cref="RunDifference.WriteCsv"/>.</summary>
    Changes,

    /// <summary>From <see cref="RunDifference.WriteReport"/>.</summary>
    DifferenceReport,

    /// <summary>From <see cref="FactorRow.WriteCsv"/>, with the column <c>set</c>.</summary>
    FactorList,

    /// <summary>From <see cref="Measurements.Save(string)"/>.</summary>
    DerivedFactors,

    /// <summary>From <see cref="CategoryAnalysis.WriteCsv"/>.</summary>
    Categories,

    /// <summary>From <see cref="BaselineCheck.WriteMarkdown"/>.</summary>
    CheckMarkdown,

    /// <summary>From <see cref="BaselineCheck.WriteJUnit"/>.</summary>
    CheckJUnit,

    /// <summary>The script of a job array.</summary>
    JobScript,
}

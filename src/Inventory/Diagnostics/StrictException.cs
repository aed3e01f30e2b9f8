using Inventory.Diagnostics;

namespace Inventory;

/// <summary>A strict run met a warning that its recipe does not accept. Nothing was published.</summary>
public sealed class StrictException : Exception
{
    internal StrictException(IReadOnlyList<Problem> warnings)
        : base(
            "The run is strict, and has warnings that the recipe does not accept: "
                + Wording.List(warnings.Where(w => w.Accepted is null).Select(w => w.Code).Distinct())
                + ". Nothing was written. Mend their causes, "
                + "or give a reason for each code in `accept` under [warnings]."
        ) => Warnings = warnings;

    /// <summary>All of the run, accepted or not.</summary>
    public IReadOnlyList<Problem> Warnings { get; }
}

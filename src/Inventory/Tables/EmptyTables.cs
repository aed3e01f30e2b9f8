using Inventory.Diagnostics;
using Inventory.Recipes;

namespace Inventory.Tables;

internal static class EmptyTables
{
    /// <param name="problems">Receives the warning.</param>
    /// <param name="spec">A table that has only its header.</param>
    /// <param name="consequence">As in "no source takes a profile from it".</param>
    public static void WarnOfEmptyTable(this ProblemList problems, TableSpec spec, string consequence) =>
        problems.Warn(
            WarningCode.UnusedEntry,
            spec.Origin,
            $"{spec.File} has no rows, so {consequence}. Fill it in, or remove it from the recipe."
        );
}

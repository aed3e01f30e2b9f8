using Inventory.Chemistry;
using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Space.Grids;

namespace Inventory.Export;

/// <summary>Refuses options and grids that cannot be met, before any work is done.</summary>
internal static class ExportChecks
{
    private const int MostDays = 36_600;
    private const int FirstYear = 1901;
    private const int LastYear = 2899;

    public static void CheckOptions(ExportOptions options, ExportDays days, ProblemList problems)
    {
        if (days.Count is < 1 or > MostDays || days.First.Year is < FirstYear or > LastYear)
        {
            problems.Error(
                new Origin($"{OptionNames.Start} and {OptionNames.Days}"),
                $"An export starts between {FirstYear} and {LastYear} and has from 1 to {MostDays:N0} days."
            );
        }

        foreach (var model in TargetModels.All)
            model.CheckOwnOptions(options, problems);
    }

    public static void CheckGrid(TargetModel model, Grid grid, Origin gridOrigin, ProblemList problems)
    {
        model.CheckGrid(grid, gridOrigin, problems);

        long cells = (long)grid.Columns * grid.Rows;
        if (cells > Limits.ExportCells)
        {
            problems.Error(
                gridOrigin,
                $"The grid has {cells:N0} cells, and the limit for a model's files is {Limits.ExportCells:N0}. "
                    + "Use the model's own grid."
            );
        }
    }

    public static void CheckSpecies(Speciation speciation, IEnumerable<Pollutant> pollutants, ProblemList problems)
    {
        if (speciation.Species.Count > 0)
            return;

        problems.Error(
            default,
            $"The inventory gives no species of {speciation.Mechanism}. Its pollutants are {Wording.List(pollutants)}; "
                + $"choose another {OptionNames.Mechanism}, or give one of your own."
        );
    }
}

namespace Inventory.Tests.Combinations;

/// <summary>Takes from a failing plan whatever it fails without.</summary>
internal static class Shrinker
{
    public static Plan Smallest(Plan plan, Func<Plan, bool> fails)
    {
        for (int round = 0; round < 2; round++)
        {
            plan = Simpler(plan).Aggregate(plan, (best, change) => fails(change(best)) ? change(best) : best);
            foreach (string file in plan.Tables.Select(table => table.File))
                plan = WithFewerRows(plan, file, fails);
        }

        return plan;
    }

    private static IEnumerable<Func<Plan, Plan>> Simpler(Plan plan) =>
        [
            .. plan.Tables.Where(t => t.IsStep || t.Kind == TableKind.Factors).Select(Without),
            p => p with { Fill = [], Tables = [.. p.Tables.Where(t => t.Kind != TableKind.Surrogate)] },
            p => p with { Derived = [] },
            p => p with { Exclude = [] },
            p => p with { PointsAreIncluded = false },
            p => p with { RunsScenario = false },
            p => p with { Pollutants = [] },
        ];

    private static Func<Plan, Plan> Without(InputTable table) =>
        plan => table.File == "factors.csv" ? plan : plan.Replacing(table);

    private static Plan WithFewerRows(Plan plan, string file, Func<Plan, bool> fails)
    {
        var table = plan.Tables.Single(t => t.File == file);
        for (int size = table.Rows.Count / 2; size >= 1; size /= 2)
        {
            for (int start = table.Rows.Count - size; start >= 0; start -= size)
            {
                var smaller = table with { Rows = [.. table.Rows.Take(start), .. table.Rows.Skip(start + size)] };
                if (smaller.Rows.Count > 0 && fails(plan.Replacing(table, smaller)))
                    table = smaller;
            }
        }

        return plan.Replacing(table, table);
    }
}

using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Sources;

/// <summary>Holds a table's own totals against its rows. A total is never counted.</summary>
internal static class ActivityTotals
{
    /// <summary>Rows rounded to three or four figures add up to their total within this.</summary>
    private const double Tolerance = 0.005;

    /// <param name="totals">A blank key means all. A total with no unit has that of the rows.</param>
    /// <param name="rows">The rows of the same table.</param>
    /// <param name="problems">Receives a warning for each total that is not met, since published balances often are not.</param>
    public static void Check(List<Activity> totals, List<Activity> rows, ProblemList problems)
    {
        static Key Like(Key key, Key shape) =>
            new(
                shape.Region.IsNone ? Name.None : key.Region,
                shape.Year == 0 ? 0 : key.Year,
                shape.Sector.IsNone ? Name.None : key.Sector,
                shape.Fuel.IsNone ? Name.None : key.Fuel,
                shape.Technology.IsNone ? Name.None : key.Technology
            );
        var anyKey = new Key(Name.Exact("*"), 1, Name.Exact("*"), Name.Exact("*"), Name.Exact("*"));
        foreach (var alike in totals.Where(t => t.Value.IsNumber).GroupBy(t => Like(anyKey, t.Key)))
        {
            var parts = rows.Where(r => r.Value.IsNumber).ToLookup(r => Like(r.Key, alike.Key));
            foreach (var total in alike)
            {
                var its = parts[total.Key];
                if (its.Any(r => total.Unit.IsAmount ? r.Unit.Of != total.Unit.Of : r.Unit != its.First().Unit))
                {
                    problems.Warn(
                        total.Origin,
                        "This total is not counted, and cannot be checked either, because its rows are in other units."
                    );
                    continue;
                }
                double sum = its.Sum(r => total.Unit.IsAmount ? r.Amount.Value / total.Unit.Scale : r.Value.Value),
                    stated = total.Value.Value;
                if (Math.Abs(sum - stated) > Tolerance * stated)
                    problems.Warn(
                        total.Origin,
                        $"The total here is {Wording.Number(stated, 9)}, but its rows add up to {Wording.Number(sum, 9)}. The rows are used and the total is not; look for a missing or mistyped row."
                    );
            }
        }
    }
}

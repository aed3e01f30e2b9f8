using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Sources.Years;

namespace Inventory.Sources;

/// <summary>Finds a point source that seems to be listed twice in one year, as by a register and a survey.</summary>
internal static class RepeatedPoints
{
    /// <param name="rows">Of one year.</param>
    /// <param name="problems">Receives a warning for each such point.</param>
    public static void Report(List<Activity> rows, ProblemList problems)
    {
        var points = rows.FindAll(row => row is { Position: not null, Value.Value: > 0 });
        var underOneId = points.Where(point => point.Id.Length > 0).Repeated(point => (point.Key, point.Id));
        foreach (var twins in underOneId.Where(twins => Sites.AreNear(twins[0], twins[1])))
            Warn(twins[0], twins[1], problems);

        foreach (var twins in points.Repeated(point => (point.Key, point.Position)))
        {
            if (twins.FirstOrDefault(point => point.Id.Length == 0) is { } unnamed)
                Warn(twins.First(point => !ReferenceEquals(point, unnamed)), unnamed, problems);
        }
    }

    private static void Warn(Activity first, Activity second, ProblemList problems) =>
        problems.Warn(
            WarningCode.RepeatedPoint,
            second.Origin,
            $"This point of {second.Key} looks like that of {first.Origin}, and both are counted. "
                + "Remove one, or give each an `id` of its own."
        );
}

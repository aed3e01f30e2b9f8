using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Space.Shapes;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace Inventory.Space.Regions;

/// <summary>
/// Warns of regions that overlap. Only the pairs that the <see cref="OverlapEstimate"/> ranks highest are intersected
/// exactly.
/// </summary>
internal static class Overlaps
{
    /// <summary>Less than this share of the smaller region is the sliver that separately drawn borders leave.</summary>
    private const double Negligible = 1e-4;

    /// <summary>An estimate may fall short, so a smaller one is enough for a pair to be looked at.</summary>
    private const double Suspicious = Negligible / 4;

    private const int Listed = 20;

    public static void Report(IReadOnlyList<Region> regions, ProblemList problems)
    {
        if (regions.Count < 2)
            return;

        var suspects = OverlapEstimate
            .Of(regions)
            .Where(pair => pair.EstimatedShare > Suspicious)
            .OrderByDescending(pair => pair.EstimatedShare)
            .ToList();
        foreach (var pair in suspects.Take(Listed))
            Confirm(pair, problems);

        int more = suspects.Skip(Listed).Count(pair => pair.EstimatedShare > Negligible);
        if (more > 0)
        {
            var next = suspects[Listed];
            problems.Warn(
                WarningCode.OverlappingRegions,
                next.Second.Origin,
                $"About {more} more pairs of regions overlap by less, starting with {next.First} and {next.Second}."
            );
        }
    }

    private static void Confirm(OverlappingPair pair, ProblemList problems)
    {
        var common = OverlayNGRobust.Overlay(pair.First.Geometry, pair.Second.Geometry, SpatialFunction.Intersection);
        var pieces = Outline.Polygons(common).ToList();
        double area = pieces.Sum(piece => Outline.Of(piece).Area);
        double share = area / pair.SmallerArea;
        if (share > Negligible && pieces.MaxBy(piece => piece.Area) is { } largest)
            problems.Warn(
                WarningCode.OverlappingRegions,
                pair.Second.Origin,
                Describe(pair, area, share, largest.InteriorPoint)
            );
    }

    private static string Describe(OverlappingPair pair, double area, double share, Point place)
    {
        string squareKilometres = Wording.Number(Sphere.SquareMetres(area) / 1e6, 4);
        string percent = Wording.Number(100 * share, 3);
        return $"{pair.First} and {pair.Second} overlap by {squareKilometres} km², {percent}% of the smaller, "
            + $"around {new LonLat(place.X, place.Y)}. "
            + "Both put emissions there. Mend the border in a GIS, unless that is meant.";
    }
}

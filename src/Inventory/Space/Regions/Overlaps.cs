using System.Runtime.CompilerServices;
using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Space.Shapes;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace Inventory.Space.Regions;

/// <summary>
/// Warns of regions that overlap. Their borders are crossed with a set of parallels, spaced so that the work is linear in the
/// number of vertices; only pairs that share stretches of those parallels are intersected exactly.
/// </summary>
internal static class Overlaps
{
    /// <summary>Less than this share of the smaller region is the sliver that separately drawn borders leave.</summary>
    private const double Negligible = 1e-4;

    private const int Listed = 20;

    public static void Report(IReadOnlyList<Region> regions, ProblemList problems)
    {
        if (regions.Count > 1 && Shared(regions, Parallels(regions)) is { Count: > 0 } shared)
            Confirm(regions, shared, problems);
    }

    private static void Confirm(IReadOnlyList<Region> regions, Dictionary<long, double> shared, ProblemList problems)
    {
        double[] areas = [.. regions.Select(r => r.Outline.Area)];
        var suspects = shared
            .Select(p => (A: (int)(p.Key >> 32), B: (int)p.Key, Area: p.Value))
            .Select(p => (p.A, p.B, Share: p.Area / Math.Min(areas[p.A], areas[p.B])))
            .Where(p => p.Share > Negligible / 4)
            .OrderByDescending(p => p.Share)
            .ToList();
        foreach (var (a, b, _) in suspects.Take(Listed))
        {
            var pieces = Outline
                .Polygons(
                    OverlayNGRobust.Overlay(regions[a].Geometry, regions[b].Geometry, SpatialFunction.Intersection)
                )
                .ToList();
            double area = pieces.Sum(piece => Outline.Of(piece).Area),
                share = area / Math.Min(areas[a], areas[b]);
            if (share > Negligible && pieces.MaxBy(piece => piece.Area)!.InteriorPoint is var place)
            {
                problems.Warn(
                    regions[b].Origin,
                    $"{regions[a]} and {regions[b]} overlap by {Wording.Number(Sphere.SquareMetres(area) / 1e6, 4)} km², {Wording.Number(100 * share, 3)}% of the smaller, "
                        + $"around {new LonLat(place.X, place.Y)}. Both put emissions there. Mend the border in a GIS, unless that is meant."
                );
            }
        }
        if (suspects.Skip(Listed).Count(p => p.Share > Negligible) is > 0 and var more)
            problems.Warn(
                regions[suspects[Listed].B].Origin,
                $"About {more} more pairs of regions overlap by less, starting with {regions[suspects[Listed].A]} and {regions[suspects[Listed].B]}."
            );
    }

    /// <summary>Evenly spaced, with one more through each region that they could miss.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] Parallels(IReadOnlyList<Region> regions)
    {
        double climb = 0,
            crossings = 20_000;
        var bounds = new Envelope();
        foreach (var region in regions)
        {
            bounds.ExpandToInclude(region.Outline.Bounds);
            foreach (double[] ring in region.Outline.Rings)
            {
                crossings += ring.Length / 4;
                for (int i = 3; i < ring.Length; i += 2)
                    climb += Math.Abs(ring[i] - ring[i - 2]);
            }
        }
        double step = Math.Max(Math.Max(climb, bounds.Height) / crossings, 1e-9);
        var parallels = new List<double>();
        for (double lat = bounds.MinY + (step / Math.E); lat < bounds.MaxY; lat += step)
            parallels.Add(lat);
        foreach (var region in regions)
        {
            if (region.Outline.Bounds is { IsNull: false } box && box.Height < 2 * step)
                parallels.Add(box.MinY + (box.Height / Math.E));
        }
        parallels.Sort();
        return [.. parallels];
    }

    /// <summary>An estimate of the area that each pair shares, in degrees × Δ(sin φ), under the key first · 2³² + second.</summary>
    private static Dictionary<long, double> Shared(IReadOnlyList<Region> regions, double[] parallels)
    {
        int[] ends = new int[parallels.Length + 1];
        Cross(regions, parallels, ends, null, null);
        int total = 0;
        for (int line = 0; line < ends.Length; line++)
            (ends[line], total) = (total, total + ends[line]);
        double[] lons = new double[total];
        int[] owners = new int[total];
        Cross(regions, parallels, ends, lons, owners);

        Dictionary<long, double> shared = [];
        List<int> inside = [];
        for (int line = 0, i = 0; line < parallels.Length; line++)
        {
            Array.Sort(lons, owners, i, ends[line] - i);
            for (; i < ends[line]; i++)
            {
                // Comparing each region with the few entered before it keeps a pile of copies linear.
                for (int k = 1; k < inside.Count && lons[i] - lons[i - 1] > 1e-9; k++)
                {
                    double band =
                        Sphere.Band(
                            parallels[Math.Max(line - 1, 0)],
                            parallels[Math.Min(line + 1, parallels.Length - 1)]
                        ) / 2;
                    for (int j = Math.Max(0, k - 4); j < k; j++)
                    {
                        long pair = ((long)Math.Min(inside[j], inside[k]) << 32) + Math.Max(inside[j], inside[k]);
                        shared[pair] = shared.GetValueOrDefault(pair) + ((lons[i] - lons[i - 1]) * band);
                    }
                }
                if (!inside.Remove(owners[i]))
                    inside.Add(owners[i]);
            }
        }
        return shared;
    }

    /// <summary>Advances each parallel's position for every edge that crosses it, and with arrays given writes the crossing there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Cross(
        IReadOnlyList<Region> regions,
        double[] parallels,
        int[] next,
        double[]? lons,
        int[]? owners
    )
    {
        for (int owner = 0; owner < regions.Count; owner++)
        {
            foreach (double[] ring in regions[owner].Outline.Rings)
            {
                int above = Array.BinarySearch(parallels, ring[1]) is var found && found < 0 ? ~found : found;
                while (above < parallels.Length && parallels[above] <= ring[1])
                    above++;
                for (int i = 2; i < ring.Length; i += 2)
                {
                    double x0 = ring[i - 2],
                        y0 = ring[i - 1],
                        x1 = ring[i],
                        y1 = ring[i + 1];
                    while (
                        y1 > y0
                            ? above < parallels.Length && parallels[above] <= y1
                            : above > 0 && parallels[above - 1] > y1
                    )
                    {
                        int line = y1 > y0 ? above++ : --above,
                            at = next[line]++;
                        if (lons is not null)
                            (lons[at], owners![at]) = (x0 + ((x1 - x0) * (parallels[line] - y0) / (y1 - y0)), owner);
                    }
                }
            }
        }
    }
}

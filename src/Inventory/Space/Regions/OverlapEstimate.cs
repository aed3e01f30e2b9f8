using System.Runtime.CompilerServices;
using NetTopologySuite.Geometries;

namespace Inventory.Space.Regions;

/// <summary>
/// Estimates the area that pairs of regions share from the stretches that they share of a set of parallels, spaced so
/// that the work is linear in the number of vertices.
/// </summary>
internal static class OverlapEstimate
{
    /// <summary>Borders cross the parallels about this often, and once more for every two vertices.</summary>
    private const double LeastCrossings = 20_000;

    /// <summary>In degrees: the least distance between parallels, and between crossings that count as two.</summary>
    private const double Resolution = 1e-9;

    /// <summary>Comparing each region with only the few entered before it keeps a pile of copies linear.</summary>
    private const int ComparedBack = 4;

    public static List<OverlappingPair> Of(IReadOnlyList<Region> regions)
    {
        var shared = SharedAreas(regions, Parallels(regions));
        if (shared.Count == 0)
            return [];

        double[] areas = [.. regions.Select(region => region.Outline.Area)];
        var pairs = new List<OverlappingPair>(shared.Count);
        foreach (var (key, area) in shared)
        {
            int first = (int)(key >> 32);
            int second = (int)key;
            double smallerArea = Math.Min(areas[first], areas[second]);
            pairs.Add(new OverlappingPair(regions[first], regions[second], area, smallerArea));
        }
        return pairs;
    }

    /// <summary>The indices of two regions as first · 2³² + second.</summary>
    private static long PairKey(int a, int b) => ((long)Math.Min(a, b) << 32) + Math.Max(a, b);

    /// <summary>
    /// Evenly spaced, with one more through each region that they could miss. Dividing by e keeps them off the round
    /// latitudes that borders follow.
    /// </summary>
    private static double[] Parallels(IReadOnlyList<Region> regions)
    {
        var bounds = new Envelope();
        foreach (var region in regions)
            bounds.ExpandToInclude(region.Outline.Bounds);

        double step = Spacing(regions, bounds.Height);
        var parallels = new List<double>();
        for (double lat = bounds.MinY + (step / Math.E); lat < bounds.MaxY; lat += step)
            parallels.Add(lat);

        foreach (var region in regions)
        {
            var box = region.Outline.Bounds;
            if (!box.IsNull && box.Height < 2 * step)
                parallels.Add(box.MinY + (box.Height / Math.E));
        }

        parallels.Sort();
        return [.. parallels];
    }

    /// <summary>The degrees that all borders climb and descend, over the crossings that can be afforded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Spacing(IReadOnlyList<Region> regions, double height)
    {
        double climb = 0;
        double crossings = LeastCrossings;
        foreach (var region in regions)
        {
            foreach (double[] ring in region.Outline.Rings)
            {
                int vertices = ring.Length / 2;
                crossings += vertices / 2;
                for (int i = 3; i < ring.Length; i += 2)
                    climb += Math.Abs(ring[i] - ring[i - 2]);
            }
        }
        return Math.Max(Math.Max(climb, height) / crossings, Resolution);
    }

    /// <summary>In degrees × Δ(sin φ), by <see cref="PairKey"/>.</summary>
    private static Dictionary<long, double> SharedAreas(IReadOnlyList<Region> regions, double[] parallels)
    {
        var crossings = new BorderCrossings(regions, parallels);
        var shared = new Dictionary<long, double>();
        var inside = new List<int>();
        for (int parallel = 0; parallel < parallels.Length; parallel++)
        {
            var lons = crossings.Longitudes(parallel);
            var owners = crossings.Owners(parallel);
            for (int i = 0; i < lons.Length; i++)
            {
                double width = i > 0 ? lons[i] - lons[i - 1] : 0;
                if (inside.Count > 1 && width > Resolution)
                    AddToPairs(shared, inside, width * BandOf(parallels, parallel));

                bool wasInside = inside.Remove(owners[i]);
                if (!wasInside)
                    inside.Add(owners[i]);
            }
        }
        return shared;
    }

    /// <summary>The Δ(sin φ) that a parallel stands for: half of that between its neighbours.</summary>
    private static double BandOf(double[] parallels, int parallel)
    {
        double south = parallels[Math.Max(parallel - 1, 0)];
        double north = parallels[Math.Min(parallel + 1, parallels.Length - 1)];
        return Sphere.Band(south, north) / 2;
    }

    private static void AddToPairs(Dictionary<long, double> shared, List<int> inside, double area)
    {
        for (int later = 1; later < inside.Count; later++)
        {
            for (int earlier = Math.Max(0, later - ComparedBack); earlier < later; earlier++)
            {
                long pair = PairKey(inside[earlier], inside[later]);
                shared[pair] = shared.GetValueOrDefault(pair) + area;
            }
        }
    }
}

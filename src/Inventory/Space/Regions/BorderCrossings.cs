using System.Runtime.CompilerServices;

namespace Inventory.Space.Regions;

/// <summary>Where the borders of regions cross each of a sorted set of parallels, from west to east.</summary>
internal sealed class BorderCrossings
{
    private readonly double[] _parallels;

    /// <summary>Where each parallel's next crossing goes, which in the end is where its crossings stop.</summary>
    private readonly int[] _next;

    private readonly double[] _lons = [];
    private readonly int[] _owners = [];

    public BorderCrossings(IReadOnlyList<Region> regions, double[] parallels)
    {
        _parallels = parallels;
        _next = new int[parallels.Length];

        // The first walk only counts, so that the second can put each crossing straight into its place.
        Walk(regions, record: false);
        int total = TurnCountsIntoStarts();
        _lons = new double[total];
        _owners = new int[total];
        Walk(regions, record: true);

        for (int parallel = 0; parallel < parallels.Length; parallel++)
            Array.Sort(_lons, _owners, StartOf(parallel), CountOf(parallel));
    }

    public ReadOnlySpan<double> Longitudes(int parallel) => _lons.AsSpan(StartOf(parallel), CountOf(parallel));

    /// <summary>For each longitude, the index of the region that is entered or left there.</summary>
    public ReadOnlySpan<int> Owners(int parallel) => _owners.AsSpan(StartOf(parallel), CountOf(parallel));

    private int StartOf(int parallel) => parallel == 0 ? 0 : _next[parallel - 1];

    private int CountOf(int parallel) => _next[parallel] - StartOf(parallel);

    /// <summary>Returns the sum of the counts.</summary>
    private int TurnCountsIntoStarts()
    {
        int total = 0;
        for (int parallel = 0; parallel < _next.Length; parallel++)
        {
            int count = _next[parallel];
            _next[parallel] = total;
            total += count;
        }
        return total;
    }

    private void Walk(IReadOnlyList<Region> regions, bool record)
    {
        for (int owner = 0; owner < regions.Count; owner++)
        {
            foreach (double[] ring in regions[owner].Outline.Rings)
                WalkRing(ring, owner, record);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WalkRing(double[] ring, int owner, bool record)
    {
        double[] parallels = _parallels;
        int above = FirstParallelAbove(ring[1]);
        for (int i = 2; i < ring.Length; i += 2)
        {
            double x0 = ring[i - 2];
            double y0 = ring[i - 1];
            double x1 = ring[i];
            double y1 = ring[i + 1];

            int aboveStart = above;
            while (above < parallels.Length && parallels[above] <= y1)
                above++;
            while (above > 0 && parallels[above - 1] > y1)
                above--;

            for (int crossed = Math.Min(aboveStart, above); crossed < Math.Max(aboveStart, above); crossed++)
            {
                int at = _next[crossed]++;
                if (record)
                {
                    _lons[at] = x0 + ((x1 - x0) * (parallels[crossed] - y0) / (y1 - y0));
                    _owners[at] = owner;
                }
            }
        }
    }

    private int FirstParallelAbove(double lat)
    {
        int found = Array.BinarySearch(_parallels, lat);
        int above = found < 0 ? ~found : found;
        while (above < _parallels.Length && _parallels[above] <= lat)
            above++;

        return above;
    }
}

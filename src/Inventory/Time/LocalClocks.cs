using System.Collections.Concurrent;

namespace Inventory.Time;

/// <summary>Keeps the clock of each zone and year for all timelines. Any thread may ask.</summary>
internal sealed class LocalClocks
{
    private readonly ConcurrentDictionary<(string Zone, int Year), LocalClock> _clocks = new();

    public LocalClock Of(string zone, int year) => _clocks.GetOrAdd((zone, year), _ => new LocalClock(zone, year));
}

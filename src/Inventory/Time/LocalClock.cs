using NodaTime;

namespace Inventory.Time;

/// <summary>
/// The local date and hour of each quarter hour of one UTC year in one zone. Offsets such as +5:45 are whole quarters,
/// so a quarter never straddles two local hours.
/// </summary>
internal sealed class LocalClock
{
    public const int QuartersPerHour = 4;

    public LocalClock(string zoneId, int year)
    {
        var zone = DateTimeZoneProviders.Tzdb[zoneId];
        var start = Instant.FromUtc(year, 1, 1, 0, 0);
        int days = DateTime.IsLeapYear(year) ? 366 : 365;

        Quarters = new LocalHour[days * 24 * QuartersPerHour];
        for (int i = 0; i < Quarters.Length; i++)
        {
            var local = (start + Duration.FromMinutes(15L * i)).InZone(zone);
            Quarters[i] = new LocalHour(local.Date.ToDateOnly(), local.Hour);
        }
    }

    /// <summary>The IANA zones that are built in, so that every machine has the same rules.</summary>
    public static IReadOnlyCollection<string> Zones => DateTimeZoneProviders.Tzdb.Ids;

    public LocalHour[] Quarters { get; }
}

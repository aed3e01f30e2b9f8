using System.Globalization;

namespace Inventory.Quantities;

/// <summary>A place in degrees east and north.</summary>
internal readonly record struct LonLat(double Lon, double Lat) : IComparable<LonLat>
{
    public bool IsOnEarth => Lon is >= -360 and <= 360 && Lat is >= -90 and <= 90;

    public int CompareTo(LonLat other) => (Lon, Lat).CompareTo((other.Lon, other.Lat));

    public override string ToString() =>
        string.Create(CultureInfo.InvariantCulture, $"lon {Lon:0.#####}, lat {Lat:0.#####}");
}

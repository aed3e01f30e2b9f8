namespace Inventory.Tests.Combinations;

/// <summary>Where a point source stands, and its id if it has one.</summary>
internal sealed record Site(double Lon, double Lat, string Id)
{
    public string Identity => Id != "" ? Id : $"{Lon} {Lat}";
}

using Inventory.Accounting;
using Inventory.Quantities;
using Inventory.Space.Shapes;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;

namespace Inventory.Space.Regions;

/// <summary>
/// A province, county or district: a valid polygonal geometry in longitude and latitude, within ±180°.
/// </summary>
internal sealed class Region(
    Name id,
    Geometry geometry,
    IReadOnlyList<(string Property, string Value)> aliases,
    Origin origin
)
{
    private readonly Lazy<IndexedPointInAreaLocator> _locator = new(() => new IndexedPointInAreaLocator(geometry));

    public Name Id => id;

    public Geometry Geometry => geometry;

    public Outline Outline { get; } = Outline.Of(geometry);

    /// <summary>The other names that tables may call it by.</summary>
    public IReadOnlyList<(string Property, string Value)> Aliases => aliases;

    public Origin Origin => origin;

    /// <summary>Its features in the account.</summary>
    public IReadOnlyList<RowId> Rows { get; init; } = [];

    public double SquareKilometres => Sphere.SquareMetres(Outline.Area) / 1e6;

    /// <summary>The longitude may be a turn of 360° beyond ±180°.</summary>
    public Location Locate(LonLat position)
    {
        for (int turn = -1; turn <= 1; turn++)
        {
            double lon = position.Lon + (360 * turn);
            if (!Outline.Bounds.Contains(lon, position.Lat))
                continue;

            var location = _locator.Value.Locate(new Coordinate(lon, position.Lat));
            if (location != Location.Exterior)
                return location;
        }
        return Location.Exterior;
    }

    public override string ToString() => aliases.Count > 0 ? $"{id} ({aliases[0].Value})" : id.Text;
}

using Inventory.Diagnostics;
using Inventory.Formats.Features;
using NetTopologySuite.Geometries;

namespace Inventory.Formats.GeoJson;

/// <summary>
/// The members of a feature, a geometry or a collection. They may come in any order, so they are gathered before the
/// type is looked at.
/// </summary>
internal sealed class GeoJsonObject(Origin origin)
{
    private static readonly GeometryFactory Factory = GeometryFactory.Default;

    public Origin Origin => origin;

    public string Type { get; set; } = "";

    public string? Crs { get; set; }

    public bool HasFeatures { get; set; }

    /// <summary>
    /// A <see cref="Coordinate"/>, or lists of them nested to any depth. A depth that does not suit the type shows as
    /// an <see cref="InvalidCastException"/>.
    /// </summary>
    public object Coordinates { get; set; } = new List<object>();

    /// <summary>The one of a feature, or those of a geometry collection.</summary>
    public List<Geometry> Geometries { get; } = [];

    public Dictionary<string, string> Properties { get; } = [];

    /// <summary>A bare geometry counts as a feature.</summary>
    public Feature ToFeature()
    {
        var geometry = Type == "Feature" ? Geometries.FirstOrDefault() : ToGeometry();
        return new Feature(geometry, Properties, origin);
    }

    public Geometry ToGeometry() =>
        Type switch
        {
            "Point" => Coordinates is Coordinate position ? Factory.CreatePoint(position) : Factory.CreatePoint(),
            "MultiPoint" => Factory.CreateMultiPointFromCoords(Positions(Coordinates)),
            "LineString" => LineOf(Coordinates),
            "MultiLineString" => Factory.CreateMultiLineString([.. Items(Coordinates).Select(LineOf)]),
            "Polygon" => PolygonOf(Coordinates),
            "MultiPolygon" => Factory.CreateMultiPolygon([.. Items(Coordinates).Select(PolygonOf)]),
            "GeometryCollection" => Factory.CreateGeometryCollection([.. Geometries]),
            "" => throw new FormatException("an object has no \"type\"."),
            _ => throw new FormatException($"{Wording.Quote(Type)} is not a GeoJSON type."),
        };

    private static LineString LineOf(object coordinates) => Factory.CreateLineString(Positions(coordinates));

    private static Polygon PolygonOf(object coordinates)
    {
        var outlines = Items(coordinates).Select(Positions).Where(outline => outline.Length > 0);
        var rings = outlines.Select(LinearRings.Through).ToArray();
        return rings.Length == 0 ? Factory.CreatePolygon() : Factory.CreatePolygon(rings[0], rings[1..]);
    }

    private static Coordinate[] Positions(object coordinates) => [.. Items(coordinates).Cast<Coordinate>()];

    private static List<object> Items(object coordinates) => (List<object>)coordinates;
}

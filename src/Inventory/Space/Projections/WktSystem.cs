using Inventory.Diagnostics;

namespace Inventory.Space.Projections;

/// <summary>
/// Reads a coordinate system from WKT 1. Within, the reason for refusing one travels as a
/// <see cref="FormatException"/>, worded to follow "because".
/// </summary>
internal static class WktSystem
{
    public static CoordinateSystem Parse(string text, Origin origin)
    {
        try
        {
            return SystemOf(HorizontalPart(WktParser.Parse(text)));
        }
        catch (FormatException e)
        {
            throw new InputException(
                origin,
                $"The coordinate system cannot be used, because {e.Message}. {CoordinateSystem.Remedy}"
            );
        }
    }

    /// <summary>A compound system gives places first, and then heights.</summary>
    private static WktElement HorizontalPart(WktElement root) =>
        root.Keyword == "COMPD_CS" ? root.Children.FirstOrDefault(root) : root;

    private static CoordinateSystem SystemOf(WktElement system)
    {
        bool isProjected = system.Keyword == "PROJCS";
        if (!isProjected && system.Keyword != "GEOGCS")
            throw new FormatException(
                $"it starts with {Wording.Quote(system.Keyword)}, where WKT 1 has PROJCS or GEOGCS"
            );

        var geographic = isProjected ? system.Needed("GEOGCS") : system;
        if (!CountsFromGreenwich(geographic) || !CountsInDegrees(geographic))
            throw new FormatException("its angles are not degrees from Greenwich");

        var earth = EllipsoidOf(geographic.Needed("DATUM").Needed("SPHEROID"));
        var projection = isProjected ? new WktProjection(system, earth).Read() : null;
        return new CoordinateSystem(Wording.Quote(system.Name), earth, projection);
    }

    private static bool CountsFromGreenwich(WktElement geographic) =>
        geographic.Optional("PRIMEM")?.Number() is null or 0;

    private static bool CountsInDegrees(WktElement geographic)
    {
        double radiansPerUnit = geographic.Optional("UNIT")?.Number() ?? Sphere.Radian;
        return Math.Abs((radiansPerUnit / Sphere.Radian) - 1) <= 1e-6;
    }

    private static Ellipsoid EllipsoidOf(WktElement spheroid)
    {
        const int RadiusAt = 1;
        const int InverseFlatteningAt = 2;
        bool isEarth =
            spheroid.Number(RadiusAt) is > 6e6 and < 7e6 && spheroid.Number(InverseFlatteningAt) is 0 or > 250;
        if (!isEarth)
            throw new FormatException("its ellipsoid is not the earth's");

        return new Ellipsoid(spheroid.Number(RadiusAt), spheroid.Number(InverseFlatteningAt));
    }
}

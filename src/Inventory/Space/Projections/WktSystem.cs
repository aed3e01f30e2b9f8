using System.Globalization;
using Inventory.Diagnostics;

namespace Inventory.Space.Projections;

/// <summary>Reads a coordinate system from WKT 1, whose names for the same projection and parameter differ between GDAL and Esri.</summary>
internal static class WktSystem
{
    public static CoordinateSystem Parse(string text, Origin origin)
    {
        try
        {
            int at = 0;
            var root = Node.Read(text, ref at, 0);
            root = root.Keyword == "COMPD_CS" ? root.Children.FirstOrDefault() ?? root : root;
            var geographic = root.Keyword switch
            {
                "GEOGCS" => root,
                "PROJCS" => root.Needed("GEOGCS"),
                _ => throw new FormatException(
                    $"it starts with {Wording.Quote(root.Keyword)}, where WKT 1 has PROJCS or GEOGCS"
                ),
            };
            if (
                geographic["PRIMEM"]?.Number(1) is not (null or 0)
                || Math.Abs((geographic["UNIT"]?.Number(1) ?? Space.Sphere.Radian) / Space.Sphere.Radian - 1) > 1e-6
            )
                throw new FormatException("its angles are not degrees from Greenwich");
            var figure = geographic.Needed("DATUM").Needed("SPHEROID");
            var earth =
                figure.Number(1) is > 6e6 and < 7e6 && figure.Number(2) is 0 or > 250
                    ? new Ellipsoid(figure.Number(1), figure.Number(2))
                    : throw new FormatException("its ellipsoid is not the earth's");
            return new CoordinateSystem(
                Wording.Quote(root.Name),
                earth,
                root == geographic ? null : ProjectionOf(root, earth)
            );
        }
        catch (FormatException e)
        {
            throw new InputException(
                origin,
                $"The coordinate system cannot be used, because {e.Message}. {CoordinateSystem.Remedy}"
            );
        }
    }

    private static MapProjection ProjectionOf(Node system, Ellipsoid earth)
    {
        var unused = system.Children.FindAll(child => child.Keyword == "PARAMETER");
        double? Take(params string[] names)
        {
            var found = unused.FindAll(parameter => names.Contains(parameter.Name, StringComparer.OrdinalIgnoreCase));
            unused.RemoveAll(found.Contains);
            return found.FirstOrDefault()?.Number(1);
        }

        double lat = Take("latitude_of_origin", "latitude_of_center") ?? 0,
            scale = Take("scale_factor") ?? 1;
        double? first = Take("standard_parallel_1"),
            second = Take("standard_parallel_2");
        if (!(scale > 0) || Array.Exists([lat, first ?? 0, second ?? 0], value => Math.Abs(value) > 90))
            throw new FormatException("a latitude or its scale factor is out of range");

        // GDAL writes the web's spherical map as an ordinary Mercator, and tells them apart only by name and by a PROJ string.
        bool web =
            system.Name.Contains("Pseudo", StringComparison.OrdinalIgnoreCase)
            || system["EXTENSION"]?.Values.Exists(v => v.Contains("+b=6378137", StringComparison.Ordinal)) == true;
        string method = system.Needed("PROJECTION").Name;
        var projection = method.ToLowerInvariant() switch
        {
            "transverse_mercator" or "gauss_kruger" => MapProjection.TransverseMercator(earth, lat, scale),
            "mercator_auxiliary_sphere" or "popular_visualisation_pseudo_mercator" => MapProjection.Mercator(
                new(earth.Radius, 0),
                first ?? 0,
                1
            ),
            "mercator" or "mercator_1sp" or "mercator_2sp" when lat == 0 => MapProjection.Mercator(
                web ? new(earth.Radius, 0) : earth,
                first ?? 0,
                scale
            ),
            "lambert_conformal_conic" or "lambert_conformal_conic_1sp" or "lambert_conformal_conic_2sp" =>
                MapProjection.Lambert(earth, lat, first ?? lat, second ?? first ?? lat, scale),
            "albers" or "albers_conic_equal_area" when first is { } parallel => MapProjection.Albers(
                earth,
                lat,
                parallel,
                second ?? parallel
            ),
            "lambert_azimuthal_equal_area" => MapProjection.AzimuthalEqualArea(earth, lat),
            "polar_stereographic" or "stereographic_north_pole" or "stereographic_south_pole" =>
                MapProjection.PolarStereographic(earth, first ?? lat, scale),
            "stereographic" or "polar_stereographic_variant_a" when Math.Abs(lat) == 90 =>
                MapProjection.PolarStereographic(earth, lat, scale),
            _ => throw new FormatException(
                $"its projection, {Wording.Quote(method)}, is not one that is read (transverse Mercator, Mercator, Albers, Lambert conic or azimuthal, polar stereographic)"
            ),
        } with
        {
            CentralMeridian = Take("central_meridian", "longitude_of_center", "longitude_of_origin") ?? 0,
            FalseEasting = Take("false_easting") ?? 0,
            FalseNorthing = Take("false_northing") ?? 0,
            MetresPerUnit =
                system["UNIT"]?.Number(1) is var unit && unit <= 0
                    ? throw new FormatException("its unit has no length")
                    : unit ?? 1,
        };
        return unused.Find(parameter => parameter.Number(1) != 0) is { } unknown
            ? throw new FormatException($"its parameter {Wording.Quote(unknown.Name)} is not known")
            : projection;
    }

    /// <summary>KEYWORD["name", 1.5, CHILD[...]].</summary>
    private sealed class Node(string keyword)
    {
        public string Keyword => keyword;

        public List<string> Values { get; } = [];

        public List<Node> Children { get; } = [];

        public string Name => Values.FirstOrDefault("");

        public Node? this[string child] => Children.Find(node => node.Keyword == child);

        public static Node Read(string text, ref int at, int depth)
        {
            var node = new Node(Word(text, ref at).ToUpperInvariant());
            if (text[at] != '[' || depth > Limits.Nesting)
                throw new FormatException("it is not valid WKT");
            while (text[at++] != ']')
            {
                int start = at;
                string word = Word(text, ref at);
                if (text[at] == '[')
                {
                    at = start;
                    node.Children.Add(Read(text, ref at, depth + 1));
                    Word(text, ref at);
                }
                else
                {
                    node.Values.Add(word.Trim('"'));
                }
            }
            return node;
        }

        public Node Needed(string child) => this[child] ?? throw new FormatException($"it has no {child}");

        public double Number(int index) =>
            double.TryParse(
                Values.ElementAtOrDefault(index),
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out double value
            ) && double.IsFinite(value)
                ? value
                : throw new FormatException($"its {Keyword} lacks a number");

        /// <summary>Up to the next bracket or comma outside quotes.</summary>
        private static string Word(string text, ref int at)
        {
            int start = at;
            for (bool quoted = false; at < text.Length && (quoted || text[at] is not ('[' or ']' or ',')); at++)
                quoted ^= text[at] == '"';
            return at < text.Length ? text[start..at].Trim() : throw new FormatException("its WKT is cut short");
        }
    }
}

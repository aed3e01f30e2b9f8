namespace Inventory.Space.Projections;

/// <summary>The earth's figure, and the latitudes that let a sphere's formulas work on it (Snyder 1987, chapter 3). Angles are in radians.</summary>
/// <param name="Radius">At the equator, in metres.</param>
/// <param name="InverseFlattening">0 for a sphere.</param>
internal sealed record Ellipsoid(double Radius, double InverseFlattening)
{
    /// <summary>Also stands for GRS 80, whose polar radius differs by 0.1 mm.</summary>
    public static Ellipsoid Wgs84 { get; } = new(6_378_137, 298.257223563);

    public double Flattening { get; } = InverseFlattening == 0 ? 0 : 1 / InverseFlattening;

    public double Eccentricity { get; } =
        InverseFlattening == 0 ? 0 : Math.Sqrt((2 * InverseFlattening) - 1) / InverseFlattening;

    /// <summary>Datums from before satellites have figures of their own, and are not centred on the earth's centre.</summary>
    public bool IsLocal => Flattening != 0 && Math.Abs(Radius - 6_378_137) > 1.5;

    /// <summary>The radius of a parallel, in metres.</summary>
    public double Parallel(double lat) =>
        Radius * Math.Cos(lat) / Math.Sqrt(1 - Math.Pow(Eccentricity * Math.Sin(lat), 2));

    /// <summary>ψ, the northing of a Mercator map of unit radius.</summary>
    public double Isometric(double lat) => Math.Asinh(Math.Tan(lat)) - Stretch(lat);

    public double FromIsometric(double psi)
    {
        // Each round gains a factor of e², about 1/150.
        double lat = Math.Atan(Math.Sinh(psi));
        for (int i = 0; i < 6; i++)
            lat = Math.Atan(Math.Sinh(psi + Stretch(lat)));
        return lat;
    }

    /// <summary>q, the area from the equator to a latitude over π · radius²: 2 sin φ on a sphere.</summary>
    public double Zone(double lat) => ZoneOfSine(Math.Sin(lat));

    /// <summary>NaN beyond a pole.</summary>
    public double FromZone(double q)
    {
        double e2 = Eccentricity * Eccentricity,
            sine = q / 2;
        for (int i = 0; i < 4; i++)
            sine += (q - ZoneOfSine(sine)) * Math.Pow(1 - (e2 * sine * sine), 2) / (2 * (1 - e2));
        return Math.Asin(Math.Abs(Math.Abs(sine) - 1) < 1e-14 ? Math.Sign(sine) : sine);
    }

    private double Stretch(double lat) => Eccentricity * Math.Atanh(Eccentricity * Math.Sin(lat));

    private double ZoneOfSine(double sine) =>
        Eccentricity is > 0 and var e
            ? (1 - (e * e)) * ((sine / (1 - (e * e * sine * sine))) + (Math.Atanh(e * sine) / e))
            : 2 * sine;
}

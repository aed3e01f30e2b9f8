namespace Inventory.Space.Projections;

/// <summary>
/// The earth's figure, and the latitudes that let a sphere's formulas work on it (Snyder 1987, chapter 3). Angles are
/// in radians.
/// </summary>
/// <param name="Radius">At the equator, in metres.</param>
/// <param name="InverseFlattening">0 for a sphere.</param>
internal sealed record Ellipsoid(double Radius, double InverseFlattening)
{
    private const double Wgs84Radius = 6_378_137;

    /// <summary>Also stands for GRS 80, whose polar radius differs by 0.1 mm.</summary>
    public static Ellipsoid Wgs84 { get; } = new(Wgs84Radius, 298.257223563);

    public double Flattening { get; } = InverseFlattening == 0 ? 0 : 1 / InverseFlattening;

    public double Eccentricity { get; } =
        InverseFlattening == 0 ? 0 : Math.Sqrt((2 * InverseFlattening) - 1) / InverseFlattening;

    /// <summary>
    /// Datums from before satellites have figures of their own, and are not centred on the earth's centre.
    /// </summary>
    public bool IsLocal => Flattening != 0 && Math.Abs(Radius - Wgs84Radius) > 1.5;

    /// <summary>The sphere with the same equator.</summary>
    public Ellipsoid ToSphere() => new(Radius, 0);

    /// <summary>In metres.</summary>
    public double RadiusOfParallel(double lat) =>
        Radius * Math.Cos(lat) / Math.Sqrt(1 - Math.Pow(Eccentricity * Math.Sin(lat), 2));

    /// <summary>ψ, the northing of a Mercator map of unit radius.</summary>
    public double Isometric(double lat) => Math.Asinh(Math.Tan(lat)) - IsometricShortfall(lat);

    public double FromIsometric(double psi)
    {
        // Each round gains a factor of e², about 1/150.
        double lat = Math.Atan(Math.Sinh(psi));
        for (int i = 0; i < 6; i++)
            lat = Math.Atan(Math.Sinh(psi + IsometricShortfall(lat)));

        return lat;
    }

    /// <summary>q, the area from the equator to a latitude over π · radius²: 2 sin φ on a sphere.</summary>
    public double Zone(double lat) => ZoneOfSine(Math.Sin(lat));

    /// <summary>By Newton's method on sin φ; NaN beyond a pole.</summary>
    public double FromZone(double q)
    {
        double e2 = Eccentricity * Eccentricity;
        double sine = q / 2;
        for (int i = 0; i < 4; i++)
            sine += (q - ZoneOfSine(sine)) * Math.Pow(1 - (e2 * sine * sine), 2) / (2 * (1 - e2));

        bool isPole = Math.Abs(Math.Abs(sine) - 1) < 1e-14;
        return Math.Asin(isPole ? Math.Sign(sine) : sine);
    }

    /// <summary>By how much ψ is less than on a sphere.</summary>
    private double IsometricShortfall(double lat) => Eccentricity * Math.Atanh(Eccentricity * Math.Sin(lat));

    private double ZoneOfSine(double sine)
    {
        double e = Eccentricity;
        return e > 0 ? (1 - (e * e)) * ((sine / (1 - (e * e * sine * sine))) + (Math.Atanh(e * sine) / e)) : 2 * sine;
    }
}

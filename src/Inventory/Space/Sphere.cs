namespace Inventory.Space;

/// <summary>True areas of shapes whose edges are straight in longitude and latitude.</summary>
internal static class Sphere
{
    /// <summary>In metres.</summary>
    public const double EarthRadius = 6_371_000;

    /// <summary>Radians in a degree.</summary>
    public const double Radian = Math.PI / 180;

    /// <summary>sin(north) − sin(south), in a form that keeps its digits for a thin band.</summary>
    public static double Band(double south, double north) =>
        2 * Math.Cos((south + north) * (Radian / 2)) * Math.Sin((north - south) * (Radian / 2));

    /// <summary>
    /// Along a straight edge, ∫ λ d(sin φ) = λmid · Δ(sin φ) − Δλ · Bulge: the cosine weighs the end nearer the equator
    /// more. Bulge = sin φmid · (sin h − h cos h) / h, with h = Δφ / 2.
    /// </summary>
    public static double Bulge(double lat1, double lat2)
    {
        double h = (lat2 - lat1) * (Radian / 2);
        double h2 = h * h;

        // For a short edge the difference cancels, and its series keeps the digits.
        double shape =
            h2 < 1e-3 ? h2 * ((1.0 / 3) - (h2 * ((1.0 / 30) - (h2 / 840)))) : (Math.Sin(h) - (h * Math.Cos(h))) / h;
        return Math.Sin((lat1 + lat2) * (Radian / 2)) * shape;
    }

    /// <summary>
    /// The area inside a closed ring of x, y pairs, in degrees × Δ(sin φ): positive if it runs anticlockwise.
    /// </summary>
    public static double RingArea(ReadOnlySpan<double> xy)
    {
        double sum = 0;
        for (int i = 0; i + 3 < xy.Length; i += 2)
        {
            double x1 = xy[i] - xy[0];
            double x2 = xy[i + 2] - xy[0];
            double lat1 = xy[i + 1];
            double lat2 = xy[i + 3];
            sum += ((x1 + x2) / 2 * Band(lat1, lat2)) - ((x2 - x1) * Bulge(lat1, lat2));
        }
        return sum;
    }

    public static double SquareMetres(double degreesTimesBand, double radius = EarthRadius) =>
        degreesTimesBand * Radian * radius * radius;
}

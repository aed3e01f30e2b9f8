namespace Inventory.Measurement;

/// <summary>
/// The temperature and pressure that a gas volume refers to. Volumes are held as moles, so two states cannot be mixed.
/// </summary>
internal readonly record struct GasState(double Kelvin, double Pascal)
{
    public const double ZeroCelsius = 273.15;
    public const double OneAtmosphere = 101_325;

    /// <summary>J/(mol K).</summary>
    private const double GasConstant = 8.314462618;

    /// <summary>That of a normal cubic metre.</summary>
    public static GasState Normal => new(ZeroCelsius, OneAtmosphere);

    /// <summary>p / RT.</summary>
    public double MolesPerM3 => Pascal / (GasConstant * Kelvin);

    /// <summary>From sample coolers to flames, and from mountain tops to pressurised lines.</summary>
    public bool IsPlausible => Kelvin is >= 200 and <= 2000 && Pascal is >= 30e3 and <= 500e3;

    public override string ToString() =>
        FormattableString.Invariant($"{Kelvin - ZeroCelsius:0.##} C and {Pascal / 1000:0.###} kPa");
}

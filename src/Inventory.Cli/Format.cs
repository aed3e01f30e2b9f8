using System.Globalization;

namespace Inventory.Cli;

/// <summary>Numbers for people to read. Files keep every digit.</summary>
internal static class Format
{
    private static readonly (double Kg, string Unit)[] Masses =
    [
        (1e9, "Tg"),
        (1e6, "Gg"),
        (1e3, "t"),
        (1, "kg"),
        (1e-3, "g"),
        (1e-6, "mg"),
    ];

    public static string Mass(double kg)
    {
        var (scale, unit) = Masses.FirstOrDefault(m => Math.Abs(kg) >= m.Kg, Masses[^1]);
        return kg == 0 ? "0" : $"{Number(kg / scale, 4)} {unit}";
    }

    public static string Number(double? value, int digits = 6) =>
        value is not { } number
            ? ""
            : double.Parse(number.ToString("G" + digits, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
                .ToString(CultureInfo.InvariantCulture);

    public static string Count(int count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    public static string Title(string name, int year, string scenario) =>
        $"{name}, {year}{(scenario.Length > 0 ? $", scenario {scenario}" : "")}";

    public static string Title(RunInfo run) => $"{run.RunId} ({Title(run.Name, run.Year, run.Scenario)})";

    /// <summary>The keys that are not blank, as in CN-BJ / residential / coal.</summary>
    public static string Keys(params string[] keys) => string.Join(" / ", keys.Where(k => k.Length > 0));

    /// <summary>Relative to the working folder, if it lies within it.</summary>
    public static string Path(string path) =>
        System.IO.Path.GetRelativePath(".", path) is var relative
        && !relative.StartsWith("..", StringComparison.Ordinal)
            ? relative
            : System.IO.Path.GetFullPath(path);
}

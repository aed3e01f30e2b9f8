using Inventory.Chemistry;
using Inventory.Formats.NetCdf;
using Inventory.Space.Grids;

namespace Inventory.Export.Hemco;

/// <summary>The lines of HEMCO_Config.rc that make HEMCO read an export.</summary>
internal static class HemcoConfiguration
{
    private const int MaskId = 1901;
    private const int LongestName = 24;

    public static Companion Of(ModelContent content, ExportFrequency frequency)
    {
        string name = NetCdfNames.Legal([content.Name], longest: LongestName)[0].ToUpperInvariant();
        string folder = $"$ROOT/{name}";
        string file = HemcoFormat.FileName(frequency, frequency == ExportFrequency.Hourly ? "$YYYY$MM$DD" : "$YYYY");
        string times = TimesOf(content.Days, frequency);
        string dimensions = content.Field.Levels == 1 ? "xy" : "xyz";

        string LineOf(Species species) =>
            $"0 {name}_{species.Name} {folder}/{file} {species.Name} {times} {dimensions} "
            + $"{HemcoFormat.Unit} {species.Name} {MaskId} 1 50";

        return Companion.OfText(
            "HEMCO_Config.txt",
            $"""
            {Advice(folder)}

            # In BASE EMISSIONS:
            {string.Join('\n', content.Species.Select(LineOf))}

            # In MASKS:
            {MaskId} {name}_MASK {folder}/{HemcoMask.FileName} MASK 2000/1/1/0 C xy 1 1 {BoxOf(content.Grid)}
            """
        );
    }

    private static string Advice(string folder) =>
        $"# Lines for HEMCO_Config.rc. Put the files in {folder}, "
        + $"and change the mask's number {MaskId} if it is taken.\n"
        + "# With category 1 and hierarchy 50, "
        + "these replace ALL lower category 1 emissions of a species inside the mask.\n"
        + "# If this inventory holds only some sectors, "
        + "give it a category of its own and switch those sectors off in the others.";

    /// <summary>The years, months, days and hours that have records, and the flag for times beyond them.</summary>
    private static string TimesOf(ExportDays days, ExportFrequency frequency)
    {
        string years = days.First.Year == days.Last.Year ? $"{days.First.Year}" : $"{days.First.Year}-{days.Last.Year}";
        return frequency switch
        {
            ExportFrequency.Hourly => $"{years}/1-12/1-31/0-23 RF",
            ExportFrequency.Monthly => $"{years}/1-12/1/0 C",
            _ => $"{years}/1/1/0 C",
        };
    }

    /// <summary>In whole degrees. A grid that reaches beyond ±180° gets all longitudes.</summary>
    private static string BoxOf(Grid grid)
    {
        bool isWithin180 = grid.X.Min >= -180 && grid.X.Max <= 180;
        double west = isWithin180 ? Math.Floor(grid.X.Min) : -180;
        double east = isWithin180 ? Math.Ceiling(grid.X.Max) : 180;
        return FormattableString.Invariant($"{west}/{Math.Floor(grid.Y.Min)}/{east}/{Math.Ceiling(grid.Y.Max)}");
    }
}

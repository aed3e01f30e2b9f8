using System.Globalization;
using Inventory.Compile;

namespace Inventory.Benchmarks;

/// <summary>China's 31 provinces with 10 sectors × 10 pollutants. The amounts are illustrative.</summary>
internal static class Workload
{
    public static bool IsDry { get; set; }

    public static string Root { get; } = Find(new DirectoryInfo(AppContext.BaseDirectory));

    /// <param name="resolution">In degrees; ten times coarser in a dry run.</param>
    public static Recipe China(double resolution) =>
        Recipe
            .Load(Path.Combine(Root, "benchmarks", "china"))
            .With("grid.resolution", (IsDry ? resolution * 10 : resolution).ToString(CultureInfo.InvariantCulture));

    public static Compilation Compile(Recipe recipe) => EmissionInventory.Compile(recipe).Compilation;

    private static string Find(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "Inventory.sln")) ? folder.FullName : Find(folder.Parent!);
}

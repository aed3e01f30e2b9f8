using System.Globalization;
using Inventory.Compile;

namespace Inventory.Benchmarks;

/// <summary>China's 31 provinces with 10 sectors × 10 pollutants. The amounts are illustrative.</summary>
internal static class Workload
{
    public static bool IsDry { get; set; }

    /// <summary>The repository's folder.</summary>
    public static string Root { get; } = FindRoot();

    /// <param name="resolution">In degrees; ten times coarser with --dry.</param>
    public static Recipe China(double resolution)
    {
        double degrees = IsDry ? resolution * 10 : resolution;
        var recipe = Recipe.Load(Path.Combine(Root, "benchmarks", "china"));
        return recipe.With("grid.resolution", degrees.ToString(CultureInfo.InvariantCulture));
    }

    public static Compilation Compile(Recipe recipe) => EmissionInventory.Compile(recipe).Compilation;

    private static string FindRoot()
    {
        for (var folder = new DirectoryInfo(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            if (File.Exists(Path.Combine(folder.FullName, "Inventory.sln")))
                return folder.FullName;
        }
        throw new DirectoryNotFoundException("The benchmarks must be built inside the repository.");
    }
}

using System.Reflection;

namespace Inventory.Diagnostics;

internal static class Product
{
    /// <summary>Of the release, as the outputs record it.</summary>
    public static string Version { get; } =
        typeof(Product).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion
        ?? "";
}

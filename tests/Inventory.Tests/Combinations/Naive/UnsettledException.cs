namespace Inventory.Tests.Combinations;

/// <summary>The manual allows more than one result, so only the laws can judge the recipe.</summary>
internal sealed class UnsettledException(string reason) : Exception(reason);

namespace Inventory.Tests.Combinations;

/// <summary>The manual calls the input an error.</summary>
internal sealed class RefusedException(string reason) : Exception(reason);

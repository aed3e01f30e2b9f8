namespace Inventory;

/// <summary>The mass in an output differs from the inventory's, so the output was not published.</summary>
public sealed class BalanceException : Exception
{
    internal BalanceException(string message)
        : base(message) { }
}

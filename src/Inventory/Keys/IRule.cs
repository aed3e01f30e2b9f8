namespace Inventory.Keys;

/// <summary>What a table says about every source that its keys match.</summary>
internal interface IRule
{
    Key Pattern { get; }

    Origin Origin { get; }
}

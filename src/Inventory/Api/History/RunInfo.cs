namespace Inventory;

/// <summary>A recorded build.</summary>
/// <param name="RunId">As in its run.json.</param>
/// <param name="Number">Its place in the store, from 1.</param>
/// <param name="Name">The recipe's.</param>
/// <param name="Year">The inventory year.</param>
/// <param name="Scenario">Empty for none.</param>
/// <param name="Started">When it was run.</param>
/// <param name="Version">Of the program that ran it.</param>
public sealed record RunInfo(
    string RunId,
    int Number,
    string Name,
    int Year,
    string Scenario,
    DateTimeOffset Started,
    string Version
);

namespace Inventory.Tests.Combinations;

/// <summary>What an amount counts, in kg, MJ or pieces.</summary>
internal enum Basis
{
    AsReceived,
    Dry,
    AshFree,
    Energy,
    BrickMass,
    Bricks,
    Persons,
}

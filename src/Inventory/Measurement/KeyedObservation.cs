using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Measurement;

/// <summary>A row of a measurement table with the keys and the name of its test, which may be blank.</summary>
internal sealed record KeyedObservation(Key Key, Name Test, Observation Observation);

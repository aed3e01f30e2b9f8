using Inventory.Time;

namespace Inventory.Export;

/// <summary>A file for a model, and what each of its records is the mean of.</summary>
internal sealed record ModelFile(string Name, IReadOnlyList<Period> Records);

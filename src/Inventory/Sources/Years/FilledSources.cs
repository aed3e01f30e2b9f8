using Inventory.Diagnostics;

namespace Inventory.Sources.Years;

/// <summary>All sources whose activity was filled in, as the subject of a warning.</summary>
internal sealed record FilledSources : Concern;

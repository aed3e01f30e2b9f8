using Inventory.Gridding;

namespace Inventory.Outputs;

/// <summary>A file of a build, and the layer whose tiles it takes, if any. With no name, the tiles are only summed for the balance.</summary>
internal sealed record Output(string? Name, Layer? Layer, Action<Stream, IEnumerable<Tile>> Write);

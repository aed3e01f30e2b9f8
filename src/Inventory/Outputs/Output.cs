using Inventory.Gridding;

namespace Inventory.Outputs;

/// <summary>A file of a build.</summary>
/// <param name="Name">Null if nothing is written, and the tiles are only summed for the balance.</param>
/// <param name="Layer">Gives the tiles; null for a file that takes none.</param>
/// <param name="Write">Reads every tile.</param>
internal sealed record Output(string? Name, Layer? Layer, Action<Stream, IEnumerable<Tile>> Write)
{
    public bool IsGridFile => Name is not null && Layer is not null;

    public static Output WithoutTiles(string name, Action<Stream> write) =>
        new(name, Layer: null, (stream, _) => write(stream));

    public static Output ForBalanceOnly(Layer layer) => new(Name: null, layer, (stream, tiles) => _ = tiles.Count());
}

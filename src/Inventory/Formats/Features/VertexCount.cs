using Inventory.Diagnostics;

namespace Inventory.Formats.Features;

/// <summary>Counts the vertices of one file against the limit.</summary>
internal sealed class VertexCount
{
    private long _count;

    public bool IsOverLimit => _count > Limits.Vertices;

    public static InputException TooMany(Origin origin) =>
        new(origin, $"The file has more than {Limits.Vertices:N0} vertices. Simplify its shapes.");

    public void Add(int vertices) => _count += vertices;
}

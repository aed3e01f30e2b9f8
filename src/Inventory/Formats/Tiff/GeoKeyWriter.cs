namespace Inventory.Formats.Tiff;

/// <summary>
/// Gathers a GeoTIFF's keys, and encodes them in order. After a header, each key is four numbers: its id, the tag that
/// holds its value, a count, and the value's index there. A code needs no tag, and stands in the place of the index.
/// </summary>
internal sealed class GeoKeyWriter
{
    private const ushort NoTag = 0;
    private const ushort DoublesTag = 34736;

    private const int DirectoryVersion = 1;
    private const int MajorRevision = 1;
    private const int MinorRevision = 0;

    private readonly List<KeyValue> _keys = [];

    public void Code(GeoKey key, int code) => _keys.Add(new KeyValue((int)key, code, Measure: null));

    public void Measure(GeoKey key, double measure) => _keys.Add(new KeyValue((int)key, Code: 0, measure));

    public void AddTo(TiffDirectoryWriter tags)
    {
        List<int> directory = [DirectoryVersion, MajorRevision, MinorRevision, _keys.Count];
        List<double> doubles = [];
        foreach (var key in _keys.OrderBy(key => key.Id))
        {
            if (key.Measure is { } measure)
            {
                directory.AddRange(key.Id, DoublesTag, 1, doubles.Count);
                doubles.Add(measure);
            }
            else
            {
                directory.AddRange(key.Id, NoTag, 1, key.Code);
            }
        }

        tags.Shorts((ushort)TiffTag.GeoKeys, [.. directory]);
        tags.Doubles(DoublesTag, [.. doubles]);
    }

    private sealed record KeyValue(int Id, int Code, double? Measure);
}

using System.Globalization;
using System.Text.Json;
using Inventory.Formats.GeoJson;
using Inventory.Formats.Text;

namespace Inventory.Outputs.Grids;

/// <summary>A pollutant's property in GeoJSON. It holds the text of its last value, which cells often repeat.</summary>
internal sealed class AmountText(string pollutant)
{
    private const int NumberBytes = Utf8Builder.LongestNumber;

    /// <summary>A comma, the name, and room for the number.</summary>
    private readonly byte[] _text =
    [
        .. ",\""u8,
        .. JsonEncodedText.Encode(pollutant, GeoJsonWriter.Encoder).EncodedUtf8Bytes,
        .. "\":"u8,
        .. new byte[NumberBytes],
    ];

    private double _lastKg = double.NaN;
    private int _digits;

    /// <summary>Valid until the next call.</summary>
    public ReadOnlySpan<byte> Of(double kg)
    {
        if (kg != _lastKg)
        {
            _lastKg = kg;
            kg.TryFormat(_text.AsSpan(^NumberBytes), out _digits, default, CultureInfo.InvariantCulture);
        }
        return _text.AsSpan(0, _text.Length - NumberBytes + _digits);
    }
}

using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using Inventory.Diagnostics;
using Inventory.Formats.Json;
using Inventory.Quantities;

namespace Inventory.Report;

/// <summary>The forms in which numbers go into a page's data, so that it stays small.</summary>
internal static class ReportNumbers
{
    /// <summary>More than any table shows.</summary>
    private const int Digits = 7;

    /// <summary>Null for what is missing or not finite.</summary>
    public static JsonNode? Rounded(double? value) =>
        value is { } number && double.IsFinite(number) ? JsonNode.Parse(Wording.Number(number, Digits)) : null;

    /// <summary>The kg of each pollutant, with null for a notation key.</summary>
    public static JsonArray? Masses(Figure[]? kg) => kg?.ToJsonArray(figure => Rounded(figure.Number));

    /// <summary>The places of the pollutants that are NE or C, wholly or in part.</summary>
    public static JsonArray Gaps(Figure[]? kg) =>
        (kg ?? []).Index().Where(figure => figure.Item.HasGap).ToJsonArray(figure => figure.Index);

    /// <summary>The bytes of 32-bit numbers, in base64.</summary>
    public static string Packed<T>(List<T> numbers)
        where T : unmanaged => Convert.ToBase64String(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(numbers)));
}

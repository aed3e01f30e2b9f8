using System.Globalization;
using System.Net;
using System.Xml;
using System.Xml.Linq;
using Inventory.Diagnostics;
using Inventory.Formats.Tiff;

namespace Inventory.Space.Rasters;

/// <summary>What GDAL's own tags say about the bands of a TIFF. Bands count from 0 here, and from 1 to users.</summary>
internal sealed class GdalBandMetadata
{
    private readonly TiffDirectoryReader _tags;
    private readonly int _bands;
    private readonly Dictionary<BandRole, string> _items = [];

    public GdalBandMetadata(TiffDirectoryReader tags, int bands)
    {
        _tags = tags;
        _bands = bands;
        string xml = tags.Text(TiffTag.GdalMetadata);
        if (xml.Contains("role=", StringComparison.Ordinal))
            ReadItems(xml);
    }

    /// <summary>The band with a number or description, or the only one if none is asked for.</summary>
    public int Choose(string? wanted)
    {
        if (wanted is null)
            return _bands == 1 ? 0 : throw NotChosen($"There are {_bands} bands.");

        if (int.TryParse(wanted, CultureInfo.InvariantCulture, out int number) && number >= 1 && number <= _bands)
            return number - 1;

        for (int band = 0; band < _bands; band++)
        {
            if (wanted.Length > 0 && Description(band) == wanted)
                return band;
        }
        throw NotChosen($"There is no band {Wording.Quote(wanted)}.");
    }

    /// <summary>The same for all bands.</summary>
    public double? NoData() => Parse(_tags.Text(TiffTag.GdalNoData), "no-data value");

    public double Scale(int band) => Parse(Item(band, "scale"), "scale") ?? 1;

    public double Offset(int band) => Parse(Item(band, "offset"), "offset") ?? 0;

    public string Unit(int band) => Item(band, "unittype");

    private string Description(int band) => Item(band, "description");

    private string Item(int band, string role) => _items.GetValueOrDefault(new BandRole(band, role), "");

    private void ReadItems(string xml)
    {
        foreach (var item in ParseXml(xml).Elements("Item"))
        {
            string? sample = item.Attribute("sample")?.Value;
            string? role = item.Attribute("role")?.Value;
            if (role is null || !int.TryParse(sample, CultureInfo.InvariantCulture, out int band))
                continue;

            // GDAL escapes each text twice.
            _items[new BandRole(band, role)] = WebUtility.HtmlDecode(item.Value).Trim();
        }
    }

    private XElement ParseXml(string xml)
    {
        try
        {
            var settings = new XmlReaderSettings { CheckCharacters = false };
            using var reader = XmlReader.Create(new StringReader(xml), settings);
            return XElement.Load(reader);
        }
        catch (XmlException)
        {
            throw _tags.Damaged("its band metadata cannot be read");
        }
    }

    private double? Parse(string text, string what) =>
        text.Trim().ToLowerInvariant() switch
        {
            "" => null,
            "inf" => double.PositiveInfinity,
            "-inf" => double.NegativeInfinity,
            _ => RasterNumber.Parse(text) ?? throw _tags.Damaged($"its {what}, {Wording.Quote(text)}, is not a number"),
        };

    private InputException NotChosen(string fault)
    {
        string choices = Wording.List(Enumerable.Range(0, _bands).Select(Label));
        return RasterError.In(_tags.FileName, $"{fault} Choose one by its number or description: {choices}.");
    }

    private string Label(int band)
    {
        string description = Description(band);
        return description.Length > 0 ? $"{band + 1} ({Wording.Quote(description)})" : $"{band + 1}";
    }

    private sealed record BandRole(int Band, string Role);
}

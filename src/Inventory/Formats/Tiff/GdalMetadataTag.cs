using System.Security;
using System.Text;

namespace Inventory.Formats.Tiff;

/// <summary>Writes the XML from which GDAL takes an image's title, and the name and unit of each band.</summary>
internal static class GdalMetadataTag
{
    public static void Add(TiffDirectoryWriter tags, string title, IEnumerable<string> bandNames, string unit)
    {
        var xml = new StringBuilder("<GDALMetadata>");
        xml.Append($"<Item name=\"title\">{Escape(title)}</Item>");
        foreach (var (band, name) in bandNames.Index())
        {
            xml.Append(BandItem("DESCRIPTION", band, role: "description", name));
            xml.Append(BandItem("UNITTYPE", band, role: "unittype", unit));
        }
        xml.Append("</GDALMetadata>");
        tags.Text((ushort)TiffTag.GdalMetadata, xml.ToString());
    }

    private static string BandItem(string name, int band, string role, string text) =>
        $"<Item name=\"{name}\" sample=\"{band}\" role=\"{role}\">{Escape(text)}</Item>";

    /// <summary>GDAL unescapes an item once more after parsing the XML.</summary>
    private static string Escape(string text) =>
        SecurityElement.Escape(SecurityElement.Escape(text.Replace('\0', ' ')));
}

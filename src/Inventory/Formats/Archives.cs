using System.IO.Compression;
using Inventory.Diagnostics;

namespace Inventory.Formats;

/// <summary>Guards for zip files, workbooks among them.</summary>
internal static class Archives
{
    /// <summary>The runtime never unpacks more than an entry declares, so the declared sizes bound the work.</summary>
    public static void CheckSize(ZipArchive zip, string file)
    {
        double unpackedBytes = zip.Entries.Sum(entry => (double)entry.Length);
        if (unpackedBytes > Limits.FileBytes)
        {
            throw new InputException(
                new Origin(file),
                $"The file unpacks to more than {Limits.FileBytes >> 20:N0} MiB. "
                    + "Split it, or leave out what the inventory does not use."
            );
        }
    }
}

using System.Text;

namespace Inventory.Files;

/// <summary>The start of a file, by which it is told from others.</summary>
internal static class Opening
{
    /// <summary>
    /// A character for each byte. It is empty for a file that is missing, and for a pipe or a device,
    /// whose reading could wait for ever.
    /// </summary>
    public static string Of(string path, int bytes)
    {
        if (new FileInfo(RealPath.Of(path)) is not { Exists: true, Length: > 0 })
            return "";

        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        byte[] start = new byte[bytes];
        int length = stream.ReadAtLeast(start, bytes, throwOnEndOfStream: false);
        return Encoding.Latin1.GetString(start, 0, length);
    }
}

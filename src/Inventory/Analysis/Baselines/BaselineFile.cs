using System.Text;
using System.Text.RegularExpressions;
using Inventory.Diagnostics;
using Inventory.Files;

namespace Inventory.Analysis.Baselines;

/// <summary>A baseline on disk, which is told from any other file by its first key.</summary>
internal static partial class BaselineFile
{
    private const int OpeningBytes = 256;

    /// <exception cref="InputException">The file is missing, damaged, something else, or of a later format.</exception>
    public static Baseline Read(string path)
    {
        if (IsThere(path))
            return BaselineReader.Read(path);

        throw new InputException(
            new Origin(path),
            "There is no such baseline. To start one from today's inventory, "
                + $"check again with {OptionNames.Update}, and commit the file."
        );
    }

    /// <summary>The baseline that an update will replace; null if it is missing or damaged.</summary>
    /// <exception cref="InputException">The file is something else, or of a later format.</exception>
    public static Baseline? ReadIfSound(string path) =>
        IsThere(path) ? new ProblemList().Try(() => BaselineReader.Read(path)) : null;

    public static void Write(string path, Baseline baseline) =>
        WholeFile.Write(path, stream => BaselineWriter.Write(stream, baseline));

    /// <summary>A damaged baseline, such as one with a merge conflict, still counts as one.</summary>
    private static bool IsThere(string path)
    {
        if (Directory.Exists(path))
            throw new InputException(new Origin(path), "This is a folder. Name a file in it, such as baseline.json.");
        if (!File.Exists(path))
            return false;

        CheckFormat(path);
        return true;
    }

    private static void CheckFormat(string path)
    {
        var opening = BaselineOpening().Match(OpeningOf(path));
        if (!opening.Success)
        {
            throw new InputException(
                new Origin(path),
                $"This is not a baseline, which opens with the key \"{Baseline.FormatKey}\", so it is left alone. "
                    + $"Choose another {OptionNames.Baseline}."
            );
        }

        string format = opening.Groups["format"].Value;
        if (format != $"{Baseline.Format}")
        {
            throw new InputException(
                new Origin(path),
                $"This baseline has format {format}, and this release reads up to format {Baseline.Format}. "
                    + "Install a newer release."
            );
        }
    }

    private static string OpeningOf(string path)
    {
        // A pipe or a device has no length, and reading it could wait for ever.
        var file = new FileInfo(path);
        var target = file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? file;
        if (target.Length == 0)
            return "";

        using var stream = File.OpenRead(path);
        byte[] bytes = new byte[OpeningBytes];
        int count = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        return Encoding.UTF8.GetString(bytes, 0, count);
    }

    [GeneratedRegex(@"\A\uFEFF?\s*\{\s*""" + Baseline.FormatKey + @"""\s*:\s*(?<format>[1-9][0-9]*)")]
    private static partial Regex BaselineOpening();
}

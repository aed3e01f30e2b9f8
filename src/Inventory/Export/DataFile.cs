using Inventory.Files;

namespace Inventory.Export;

/// <summary>A model's file that some export has left in a folder, known by its header.</summary>
/// <param name="Name">Without a folder.</param>
/// <param name="Model">Null if the header is too damaged to tell.</param>
/// <param name="IsCurrent">Whether it was made from the same inputs and options as the export in hand.</param>
internal sealed record DataFile(string Name, TargetModel? Model, bool IsCurrent)
{
    /// <summary>Global attributes come before the variables in a header, and no further in than this.</summary>
    private const int HeaderBytes = 1 << 16;

    /// <summary>Null if the file is missing, or no export wrote it.</summary>
    public static DataFile? At(string path, string fingerprint)
    {
        string name = Path.GetFileName(path);
        var models = TargetModels.All.Where(model => name.StartsWith(model.FilePrefix, StringComparison.Ordinal));
        if (!models.Any())
            return null;

        string header = Opening.Of(path, HeaderBytes);
        bool Mentions(string text) => header.Contains(text, StringComparison.Ordinal);

        if (!Mentions(ModelContent.FingerprintAttribute))
            return null;

        return new DataFile(name, models.FirstOrDefault(model => Mentions(model.HeaderMark)), Mentions(fingerprint));
    }
}

namespace Inventory.Formats;

/// <summary>The error for a binary file whose bytes make no sense.</summary>
internal static class Damage
{
    public static InputException In(string name, string format, string cause) =>
        new(
            new Origin(name),
            $"This {format} file is damaged or incomplete: {cause}. Copy, download or write it again."
        );

    /// <summary>On such bytes the libraries throw whatever they happen to run into.</summary>
    public static bool MayCause(Exception e) =>
        e is not (InputException or OperationCanceledException or UnauthorizedAccessException);
}

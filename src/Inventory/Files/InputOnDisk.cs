namespace Inventory.Files;

/// <summary>An input that has been recorded, and the full path at which its reader finds it.</summary>
internal sealed record InputOnDisk(string Path, InputFile File);

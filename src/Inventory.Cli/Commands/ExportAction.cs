namespace Inventory.Cli.Commands;

/// <summary>What export does about a model's files.</summary>
internal enum ExportAction
{
    WriteAll,
    WritePart,
    Prepare,
    Verify,
}

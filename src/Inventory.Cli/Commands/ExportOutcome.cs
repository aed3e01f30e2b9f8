using Inventory.Cli.Arguments;

namespace Inventory.Cli.Commands;

/// <summary>What export has done about a model's files.</summary>
internal sealed record ExportOutcome(ModelExport Export, ExportAction Action)
{
    /// <summary>How many data files were made now.</summary>
    public int Written { get; init; }

    /// <summary>Null unless the action is <see cref="ExportAction.WritePart"/>.</summary>
    public ExportPart? Part { get; init; }

    /// <summary>Whether all files are known to be there, with their companions.</summary>
    public bool IsComplete => Action is ExportAction.WriteAll or ExportAction.Verify;
}

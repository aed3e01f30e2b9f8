using Inventory.Diagnostics;
using Inventory.Export;

namespace Inventory;

/// <summary>
/// An inventory made ready for one model. Its files depend on nothing but the inputs, so they may be written
/// by one process or shared among many, and a file that is already there and right is not made again.
/// </summary>
public sealed class ModelExport
{
    private readonly ExportPlan _plan;
    private readonly ExportWriter _writer;

    /// <summary>The last call that worked on a folder, which may have had more to say.</summary>
    private Call? _latest;

    internal ModelExport(ExportPlan plan)
    {
        _plan = plan;
        _writer = new ExportWriter(plan);
    }

    /// <summary>The mechanism's name.</summary>
    public string Mechanism => _plan.Content.Speciation.Mechanism;

    /// <summary>The data files, in the order of time.</summary>
    public IReadOnlyList<string> Files => [.. _plan.Files.Select(file => file.Name)];

    /// <summary>The small files that go with them, such as GRIDDESC and export.json.</summary>
    public IReadOnlyList<string> Companions => [.. _plan.Format.Companions.Select(c => c.Name), ExportRecord.FileName];

    /// <summary>The species that the inventory can give.</summary>
    public IReadOnlyList<ExportedSpecies> Species => _plan.Species;

    /// <summary>The mechanism's other species, which the files do not have.</summary>
    public IReadOnlyList<string> AbsentSpecies => _plan.Content.Speciation.Absent;

    /// <summary>What the mechanism has no place for.</summary>
    public IReadOnlyList<UnmappedMass> Unmapped => _plan.Content.Speciation.Unmapped;

    /// <summary>The inventory's warnings, and what the export assumes.</summary>
    public IReadOnlyList<Problem> Warnings => (_latest ?? _plan.Planning).Problems.ToList();

    /// <summary>Saves the costly footprints, so that other processes need not make them.</summary>
    /// <returns>False if they will have to, because the cache is off or cannot be written.</returns>
    public bool Prepare() => _plan.Compilation.Inputs.Cache.Save();

    /// <summary>
    /// Before the parts are shared out: checks their folder and saves the footprints, with a warning if it cannot.
    /// </summary>
    /// <exception cref="InputException">The folder holds another model's export, or a file is in the way.</exception>
    /// <exception cref="StrictException">The run is strict, and has a warning that is not accepted.</exception>
    public void PrepareParts(string directory, CancellationToken cancellation = default)
    {
        var call = Begin(directory, _plan.Files, cancellation);
        if (Prepare())
            return;

        call.Problems.Warn(
            WarningCode.UncachedFootprints,
            default,
            "The footprints could not be cached, so each task will make them again. "
                + $"With {OptionNames.Store}, name a file in a folder that you can write to, and leave `cache` on."
        );
        call.Conclude();
    }

    /// <summary>Makes sure that the files can have their names in a folder. Nothing is written.</summary>
    /// <exception cref="InputException">The folder holds another model's export, or a file is in the way.</exception>
    /// <exception cref="StrictException">The run is strict, and the folder would be left mixed.</exception>
    public void CheckFolder(string directory) => CheckFolder(directory, CancellationToken.None);

    /// <inheritdoc cref="CheckFolder(string)"/>
    public void CheckFolder(string directory, CancellationToken cancellation) =>
        Begin(directory, _plan.Files, cancellation);

    /// <summary>
    /// Writes all files and their companions. Each is read back and held against the inventory before it gets its name.
    /// If the call is stopped, finished files stay, and an export.json that listed the files they replaced is gone.
    /// </summary>
    /// <returns>How many data files had to be made.</returns>
    /// <exception cref="InputException">The folder holds another model's export, or a file is in the way.</exception>
    /// <exception cref="BalanceException">A file does not hold the inventory's mass.</exception>
    public int Write(string directory, CancellationToken cancellation = default)
    {
        var call = Begin(directory, _plan.Files, cancellation);
        Prepare();
        int made = _writer.WriteDataFiles(directory, part: 1, parts: 1, call);
        _writer.WriteCompanions(directory, call);
        return made;
    }

    /// <summary>Writes one of so many equal parts of the data files, and no companions.</summary>
    /// <param name="directory">Shared by all parts.</param>
    /// <param name="part">From 1.</param>
    /// <param name="parts">How many there are.</param>
    /// <param name="cancellation">Finished files stay.</param>
    /// <returns>How many files had to be made.</returns>
    public int WritePart(string directory, int part, int parts, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(part, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(part, parts);
        var call = Begin(directory, _writer.FilesOf(part, parts), cancellation);
        return _writer.WriteDataFiles(directory, part, parts, call);
    }

    /// <summary>Reads every data file back and, if all are there and balance, writes the companions.</summary>
    /// <exception cref="BalanceException">With the files that are missing or wrong.</exception>
    public void Verify(string directory, CancellationToken cancellation = default)
    {
        var call = Begin(directory, toWrite: [], cancellation);
        _writer.VerifyDataFiles(directory, call);
        _writer.WriteCompanions(directory, call);
    }

    /// <summary>A call that has met all that the folder has against the export.</summary>
    private Call Begin(string directory, List<ModelFile> toWrite, CancellationToken cancellation)
    {
        var call = _plan.Planning.Next(cancellation);
        _writer.CheckFolder(directory, toWrite, call);
        _latest = call;
        return call;
    }
}

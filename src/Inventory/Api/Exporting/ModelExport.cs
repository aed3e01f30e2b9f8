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

    /// <summary>The last call that finished a folder, which may have had more to say.</summary>
    private Call? _finished;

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
    public IReadOnlyList<Problem> Warnings => (_finished ?? _plan.Planning).Problems.ToList();

    /// <summary>Saves the costly footprints, so that other processes need not make them.</summary>
    /// <returns>False if they will have to, because the cache is off or cannot be written.</returns>
    public bool Prepare() => _plan.Compilation.Inputs.Cache.Save();

    /// <summary>Makes sure that the data files can have their names in a folder. Nothing is written.</summary>
    /// <exception cref="InputException">Another program's file is in the way.</exception>
    public void CheckFolder(string directory) => _writer.ClaimDataFiles(directory);

    /// <summary>
    /// Writes all files and their companions. Each is read back and held against the inventory before it gets its name.
    /// </summary>
    /// <returns>How many data files had to be made.</returns>
    /// <exception cref="InputException">Another program's file is in the way.</exception>
    /// <exception cref="BalanceException">A file does not hold the inventory's mass.</exception>
    public int Write(string directory, CancellationToken cancellation = default)
    {
        var call = _plan.Planning.Next(cancellation);
        Prepare();
        _writer.ClaimCompanions(directory, cancellation);
        int made = _writer.WriteDataFiles(directory, part: 1, parts: 1, call);
        Finish(directory, call);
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
        return _writer.WriteDataFiles(directory, part, parts, _plan.Planning.Next(cancellation));
    }

    /// <summary>Reads every data file back and, if all are there and balance, writes the companions.</summary>
    /// <exception cref="BalanceException">With the files that are missing or wrong.</exception>
    public void Verify(string directory, CancellationToken cancellation = default)
    {
        var call = _plan.Planning.Next(cancellation);
        _writer.VerifyDataFiles(directory, call);
        Finish(directory, call);
    }

    private void Finish(string directory, Call call)
    {
        _writer.WriteCompanions(directory, call);
        _finished = call;
    }
}

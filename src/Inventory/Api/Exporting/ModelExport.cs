using System.Collections.Concurrent;
using Inventory.Diagnostics;
using Inventory.Export;
using Inventory.Files;

namespace Inventory;

/// <summary>
/// An inventory made ready for one model. Its files depend on nothing but the inputs, so they may be written
/// by one process or shared among many, and a file that is already there and right is not made again.
/// </summary>
public sealed class ModelExport
{
    private readonly ExportPlan _plan;
    private readonly Lazy<ReadBack> _readBack;

    /// <summary>The last call that finished a folder, which may have had more to say.</summary>
    private Call? _finished;

    internal ModelExport(ExportPlan plan) => (_plan, _readBack) = (plan, new(() => new ReadBack(plan.Format)));

    /// <summary>The mechanism's name.</summary>
    public string Mechanism => _plan.Speciation.Mechanism;

    /// <summary>The data files, in the order of time.</summary>
    public IReadOnlyList<string> Files => [.. _plan.Files.Select(f => f.Name)];

    /// <summary>The small files that go with them, such as GRIDDESC and export.json.</summary>
    public IReadOnlyList<string> Companions => [.. _plan.Format.Companions.Select(c => c.Name), ExportPlan.Record];

    /// <summary>The species that the inventory can give.</summary>
    public IReadOnlyList<ExportedSpecies> Species => _plan.Species;

    /// <summary>The mechanism's other species, which the files do not have.</summary>
    public IReadOnlyList<string> AbsentSpecies => _plan.Speciation.Absent;

    /// <summary>What the mechanism has no place for.</summary>
    public IReadOnlyList<UnmappedMass> Unmapped => _plan.Speciation.Unmapped;

    /// <summary>The inventory's warnings, and what the export assumes.</summary>
    public IReadOnlyList<Problem> Warnings => (_finished ?? _plan.Call).Problems.ToList();

    /// <summary>Saves the costly footprints, so that other processes need not make them.</summary>
    /// <returns>False if they will have to, because the cache is off or cannot be written.</returns>
    public bool Prepare() => _plan.Inventory.Inputs.Cache.Save();

    /// <summary>Makes sure that the data files can have their names in a folder. Nothing is written.</summary>
    /// <exception cref="InputException">Another program's file is in the way.</exception>
    public void CheckFolder(string directory)
    {
        var folder = new ModelFolder(directory);
        _plan.Files.ForEach(file => folder.Claim(file.Name));
    }

    /// <summary>Writes all files and their companions. Each is read back and held against the inventory before it gets its name.</summary>
    /// <returns>How many data files had to be made.</returns>
    /// <exception cref="InputException">Another program's file is in the way.</exception>
    /// <exception cref="BalanceException">A file does not hold the inventory's mass.</exception>
    public int Write(string directory, CancellationToken cancellation = default)
    {
        Prepare();
        using (var early = new OutputFolder(directory, ExportPlan.Record, cancellation))
            _plan.Format.Companions.ToList().ForEach(c => early.Claim(c.Name));
        int made = WritePart(directory, 1, 1, cancellation);
        Finish(directory, cancellation);
        return made;
    }

    /// <summary>Writes one of so many equal runs of the data files, and no companions.</summary>
    /// <param name="directory">Shared by all parts.</param>
    /// <param name="part">From 1.</param>
    /// <param name="parts">How many there are.</param>
    /// <param name="cancellation">Finished files stay.</param>
    /// <returns>How many files had to be made.</returns>
    public int WritePart(string directory, int part, int parts, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(part, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(part, parts);
        var (folder, format) = (new ModelFolder(directory), _plan.Format);
        var files = _plan.Files[
            (int)((long)_plan.Files.Count * (part - 1) / parts)..(int)((long)_plan.Files.Count * part / parts)
        ];
        files.ForEach(file => folder.Claim(file.Name));
        var idle = new ConcurrentBag<Frames>();
        return Each(
                files,
                "writing",
                file =>
                {
                    if (Fault(folder, file, cancellation) is null)
                        return false;
                    var frames = idle.TryTake(out var used) ? used : new Frames(format.Content.Field, format.AreaOf);
                    folder.Write(
                        file.Name,
                        stream => format.Write(stream, file, frames, cancellation),
                        draft =>
                        {
                            if (_readBack.Value.Fault(draft, file, cancellation) is { } fault)
                                throw new BalanceException(
                                    $"The mass balance does not close: {fault}. The file was not kept. Please report this fault with your inputs."
                                );
                        }
                    );
                    idle.Add(frames);
                    return true;
                },
                cancellation
            )
            .Count(made => made);
    }

    /// <summary>Reads every data file back and, if all are there and balance, writes the companions.</summary>
    /// <exception cref="BalanceException">With the files that are missing or wrong.</exception>
    public void Verify(string directory, CancellationToken cancellation = default)
    {
        var folder = new ModelFolder(directory);
        if (
            Each(_plan.Files, "checking", file => Fault(folder, file, cancellation), cancellation)
                .OfType<string>()
                .ToList()
            is [_, ..] faults
        )
            throw new BalanceException(
                $"{faults.Count} of {_plan.Files.Count} files are not as they should be: {Wording.List(faults, 20)}. Run the same export or submission again: it makes only these."
            );
        Finish(directory, cancellation);
    }

    private string? Fault(ModelFolder folder, ModelFile file, CancellationToken cancellation) =>
        !folder.Has(file.Name) ? $"{file.Name} is missing"
        : !folder.Has(file.Name, _plan.Format.Content.Fingerprint) ? $"{file.Name} was made from other inputs"
        : _readBack.Value.Fault(folder.PathOf(file.Name), file, cancellation);

    private T[] Each<T>(List<ModelFile> files, string stage, Func<ModelFile, T> work, CancellationToken cancellation) =>
        _plan
            .Call.Next(cancellation)
            .Stage(stage, () =>
            {
                int done = 0;
                return _plan
                    .Call.Next(cancellation)
                    .Parallel.Map(files, file =>
                    {
                        T result = work(file);
                        _plan.Call.Report(stage, (double)Interlocked.Increment(ref done) / files.Count);
                        return result;
                    });
            });

    private void Finish(string directory, CancellationToken cancellation)
    {
        var call = _plan.Call.Next(cancellation);
        using var folder = new OutputFolder(directory, ExportPlan.Record, cancellation);
        if (new ModelFolder(directory).Others(_plan.Format.Content.Fingerprint) is [_, ..] others)
            call.Problems.Warn(
                new Origin(directory),
                $"The folder also holds files of an export from other inputs or options: {Wording.List(others, 5)}. Export those days again, or remove them."
            );
        foreach (var (name, write) in _plan.Format.Companions)
            folder.Write(name, write);
        folder.Seal(_plan.Json(call));
        folder.Publish();
        _finished = call;
    }
}

using System.Collections.Concurrent;
using Inventory.Diagnostics;
using Inventory.Publishing;

namespace Inventory.Export;

/// <summary>Writes, resumes and verifies the folder of an export. It keeps nothing of one call for the next.</summary>
internal sealed class ExportWriter(ExportPlan plan)
{
    private readonly Lazy<ReadBack> _readBack = new(() => new ReadBack(plan.Format));

    /// <summary>Refuses a folder in which another program's file has the name of a data file.</summary>
    public void ClaimDataFiles(string directory) => new ModelFolder(directory).Claim(plan.Files);

    /// <summary>Refuses a folder in which another program's file has the name of a companion.</summary>
    public void ClaimCompanions(string directory, CancellationToken cancellation)
    {
        using var folder = new OutputFolder(directory, ExportRecord.FileName, cancellation);
        foreach (var companion in plan.Format.Companions)
            folder.Claim(companion.Name);
    }

    /// <summary>Makes those data files of one part that are not yet there and right. Parts count from 1.</summary>
    /// <returns>How many it made.</returns>
    public int WriteDataFiles(string directory, int part, int parts, Call call)
    {
        int EndOf(int number) => (int)((long)plan.Files.Count * number / parts);
        var files = plan.Files[EndOf(part - 1)..EndOf(part)];

        var folder = new ModelFolder(directory);
        folder.Claim(files);

        var idleFrames = new ConcurrentBag<Frames>();
        int made = 0;
        ForEach(files, "writing", call, i =>
        {
            if (Fault(folder, files[i], call.Cancellation) is null)
                return;

            var frames = idleFrames.TryTake(out var idle) ? idle : new Frames(plan.Content.Field, plan.Format.AreaOf);
            Write(folder, files[i], frames, call.Cancellation);
            idleFrames.Add(frames);
            Interlocked.Increment(ref made);
        });
        return made;
    }

    /// <exception cref="BalanceException">With the files that are missing or wrong.</exception>
    public void VerifyDataFiles(string directory, Call call)
    {
        var folder = new ModelFolder(directory);
        string?[] faultOfFile = new string?[plan.Files.Count];
        ForEach(plan.Files, "checking", call, i => faultOfFile[i] = Fault(folder, plan.Files[i], call.Cancellation));

        var faults = faultOfFile.OfType<string>().ToList();
        if (faults.Count == 0)
            return;

        throw new BalanceException(
            $"{faults.Count} of {plan.Files.Count} files are not as they should be: {Wording.List(faults, 20)}. "
                + "Run the same export or submission again: it makes only these."
        );
    }

    /// <summary>Publishes them together with the record, whole or not at all.</summary>
    public void WriteCompanions(string directory, Call call)
    {
        using var folder = new OutputFolder(directory, ExportRecord.FileName, call.Cancellation);
        WarnOfOtherExports(directory, call.Problems);

        foreach (var companion in plan.Format.Companions)
            folder.Write(companion.Name, companion.Write);
        folder.Seal(ExportRecord.Of(plan, call));
        folder.Publish();
    }

    /// <summary>Works on the files in parallel, as one stage that reports its progress.</summary>
    private static void ForEach(List<ModelFile> files, string stage, Call call, Action<int> work)
    {
        int done = 0;
        void WorkAndReport(int i)
        {
            work(i);
            call.Report(stage, (double)Interlocked.Increment(ref done) / files.Count);
        }

        call.Stage(stage, () =>
        {
            call.Parallel.For(files.Count, WorkAndReport);
            return done;
        });
    }

    private void Write(ModelFolder folder, ModelFile file, Frames frames, CancellationToken cancellation) =>
        folder.Write(
            file.Name,
            write: stream => plan.Format.Write(stream, file, frames, cancellation),
            check: draft => CheckBalance(draft, file, cancellation)
        );

    private void CheckBalance(string draft, ModelFile file, CancellationToken cancellation)
    {
        if (_readBack.Value.Fault(draft, file, cancellation) is not { } fault)
            return;

        throw new BalanceException(
            $"The mass balance does not close: {fault}. "
                + "The file was not kept. Please report this fault with your inputs."
        );
    }

    /// <summary>Null if the file is there, current and right.</summary>
    private string? Fault(ModelFolder folder, ModelFile file, CancellationToken cancellation)
    {
        if (!folder.Has(file.Name))
            return $"{file.Name} is missing";
        if (!folder.HasCurrent(file.Name, plan.Content.Fingerprint))
            return $"{file.Name} was made from other inputs";

        return _readBack.Value.Fault(folder.PathOf(file.Name), file, cancellation);
    }

    private void WarnOfOtherExports(string directory, ProblemList problems)
    {
        var others = new ModelFolder(directory).FilesOfOtherExports(plan.Content.Fingerprint);
        if (others.Count == 0)
            return;

        problems.Warn(
            WarningCode.MixedExport,
            new Origin(directory),
            $"The folder also holds files of an export from other inputs or options: {Wording.List(others, 5)}. "
                + "Export those days again, or remove them."
        );
    }
}

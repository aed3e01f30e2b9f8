using System.Collections.Concurrent;
using Inventory.Diagnostics;
using Inventory.Publishing;

namespace Inventory.Export;

/// <summary>
/// Writes, resumes and verifies the folder of an export. It keeps nothing of one call for the next.
/// Each file is drafted, checked, and then renamed, so a file that is there is whole.
/// </summary>
internal sealed class ExportWriter(ExportPlan plan)
{
    private readonly Lazy<ReadBack> _readBack = new(() => new ReadBack(plan.Format));

    /// <inheritdoc cref="ModelFolder.Check(List{ModelFile})"/>
    public void CheckFolder(string directory, List<ModelFile> toWrite, Call call) =>
        new ModelFolder(directory, plan, call).Check(toWrite);

    /// <summary>Parts count from 1.</summary>
    public List<ModelFile> FilesOf(int part, int parts)
    {
        int EndOf(int number) => (int)((long)plan.Files.Count * number / parts);
        return plan.Files[EndOf(part - 1)..EndOf(part)];
    }

    /// <summary>Makes those data files of one part that are not yet there and right. Parts count from 1.</summary>
    /// <returns>How many it made.</returns>
    public int WriteDataFiles(string directory, int part, int parts, Call call)
    {
        var files = FilesOf(part, parts);
        var folder = new ModelFolder(directory, plan, call);
        using var drafts = folder.StartDrafts();
        using var flusher = new Flusher();

        var idleFrames = new ConcurrentBag<Frames>();
        int made = 0;
        ForEach(files, "writing", call, i =>
        {
            var file = files[i];
            if (Fault(folder, file, call.Cancellation) is not null)
            {
                var frames = idleFrames.TryTake(out var idle) ? idle : NewFrames();
                WriteDraft(drafts.PathOf(file.Name), file, frames, call.Cancellation);
                idleFrames.Add(frames);

                folder.Place(drafts.PathOf(file.Name), file.Name);
                Interlocked.Increment(ref made);
            }

            // One that was there may be from a run that was killed before it could flush.
            flusher.Add(folder.PathOf(file.Name));
        });

        flusher.Finish(call.Cancellation);
        folder.FlushNames();
        return made;
    }

    /// <exception cref="BalanceException">With the files that are missing or wrong.</exception>
    public void VerifyDataFiles(string directory, Call call)
    {
        var folder = new ModelFolder(directory, plan, call);
        using var flusher = new Flusher();

        string?[] faultOfFile = new string?[plan.Files.Count];
        ForEach(plan.Files, "checking", call, i =>
        {
            faultOfFile[i] = Fault(folder, plan.Files[i], call.Cancellation);
            if (faultOfFile[i] is null)
                flusher.Add(folder.PathOf(plan.Files[i].Name));
        });

        RefuseFaults([.. faultOfFile.OfType<string>()]);
        flusher.Finish(call.Cancellation);
    }

    /// <summary>Publishes them together with the record, whole or not at all.</summary>
    public void WriteCompanions(string directory, Call call)
    {
        var modelFolder = new ModelFolder(directory, plan, call);
        using var folder = modelFolder.Open();
        DraftFolder.Sweep(folder.Root);

        // Another export may have been at work here since the files were checked.
        modelFolder.Check(folder, toWrite: []);
        RefuseFaults([.. plan.Files.Select(file => FaultOfOrigin(modelFolder, file)).OfType<string>()]);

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

    private Frames NewFrames() => new(plan.Content.Field, plan.Format.AreaOf);

    private void WriteDraft(string draft, ModelFile file, Frames frames, CancellationToken cancellation)
    {
        OutputFolder.WriteFile(draft, file.Name, stream => plan.Format.Write(stream, file, frames, cancellation));
        if (_readBack.Value.Fault(draft, file, cancellation) is not { } fault)
            return;

        throw new BalanceException(
            $"The mass balance does not close: {fault}. "
                + "The file was not kept. Please report this fault with your inputs."
        );
    }

    private void RefuseFaults(List<string> faults)
    {
        if (faults.Count == 0)
            return;

        throw new BalanceException(
            $"{faults.Count} of {plan.Files.Count} files are not as they should be: {Wording.List(faults, 20)}. "
                + "Run the same export or submission again: it makes only these."
        );
    }

    /// <summary>Null if the file is there, current and right.</summary>
    private string? Fault(ModelFolder folder, ModelFile file, CancellationToken cancellation) =>
        FaultOfOrigin(folder, file) ?? _readBack.Value.Fault(folder.PathOf(file.Name), file, cancellation);

    /// <summary>Null if the file is there and current.</summary>
    private static string? FaultOfOrigin(ModelFolder folder, ModelFile file)
    {
        if (!folder.Has(file.Name))
            return $"{file.Name} is missing";

        return folder.HasCurrent(file.Name) ? null : $"{file.Name} was made from other inputs";
    }
}

using Inventory.Compile;
using Inventory.Publishing;
using Inventory.Report;

namespace Inventory.Outputs;

/// <summary>
/// Writes an inventory's files, closes its balance, records it in the store, and only then publishes the files.
/// </summary>
internal static class BuildWriter
{
    public const string RecordName = "run.json";

    private const string ReportName = "report.html";

    public static BuildResult Write(Compilation inventory, string directory, CancellationToken cancellation)
    {
        var call = inventory.NewCall(cancellation);
        using var folder = inventory.OpenFolder(directory, RecordName, call);
        using var recorder = new BuildRecorder(inventory, call);
        Claim(folder, inventory);

        var writer = new BalancingWriter(inventory, folder, call);
        var balance = call.Stage("writing", () => writer.WriteAll(beside: recorder.Preparations));

        if (HasReport(inventory))
        {
            var report = call.Stage("reporting", () => BuildReport.Of(inventory, balance, call));
            folder.Write(ReportName, report.Write);
        }

        var record = RunJson.OfBuild(inventory, call, recorder.RunId);
        folder.Seal(record);
        call.Stage("recording", () => recorder.Save(record, balance, cancellation));

        folder.Publish();
        inventory.Inputs.Cache.Save();
        return new BuildResult(recorder.RunId, folder.Root, recorder.StorePath, [.. folder.Files], balance);
    }

    /// <exception cref="InputException">An input, the store or some other file is in the way of an output.</exception>
    public static void Claim(OutputFolder folder, Compilation inventory)
    {
        folder.Protected = inventory.ProtectedFiles();
        folder.Claim(RecordName);
        foreach (var output in OutputPlan.Of(inventory))
        {
            if (output.Name is not null)
                folder.Claim(output.Name);
        }

        folder.Claim(BalancingWriter.BalanceName);
        if (HasReport(inventory))
            folder.Claim(ReportName);
    }

    private static bool HasReport(Compilation inventory) => inventory.Settings.Output.Formats.Contains("report");
}

using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Inventory.Benchmarks;

// scripts/benchmark.sh asks for single figures, to set beside those of other programs.
if (args is ["--probe", var probe, .. var settings])
{
    Probes.Print(probe, settings);
    return 0;
}

// --dry runs every benchmark once on a small case, to show that it still works.
Workload.IsDry = args.Contains("--dry");
var job = Workload.IsDry ? Job.Dry : Job.Default.WithWarmupCount(3).WithIterationCount(7);
var config = DefaultConfig
    .Instance.AddJob(job.WithToolchain(InProcessEmitToolchain.Instance))
    .WithArtifactsPath(Path.Combine(Workload.Root, "artifacts", "benchmarks"));

string[] defaultFilter = args.Contains("--filter") ? [] : ["--filter", "*"];
string[] arguments = [.. args.Where(argument => argument != "--dry"), .. defaultFilter];
var summaries = BenchmarkSwitcher.FromAssembly(typeof(Workload).Assembly).Run(arguments, config).ToList();
return summaries.Count > 0 && summaries.TrueForAll(Succeeded) ? 0 : 1;

static bool Succeeded(Summary summary) =>
    !summary.HasCriticalValidationErrors && summary.Reports.All(report => report.Success);

using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Inventory.Benchmarks;

// scripts/benchmark.sh asks for single figures, to set beside those of other programs.
if (args is ["--probe", var probe, .. var settings])
    return Probes.Run(probe, settings);

// --dry runs every benchmark once on a small case, to show that it still works.
Workload.IsDry = args.Contains("--dry");
var job = Workload.IsDry ? Job.Dry : Job.Default.WithWarmupCount(3).WithIterationCount(7);
var config = DefaultConfig
    .Instance.AddJob(job.WithToolchain(InProcessEmitToolchain.Instance))
    .WithArtifactsPath(Path.Combine(Workload.Root, "artifacts", "benchmarks"));
string[] filter = args.Contains("--filter") ? [] : ["--filter", "*"];
var summaries = BenchmarkSwitcher
    .FromAssembly(typeof(Workload).Assembly)
    .Run([.. args.Where(a => a != "--dry"), .. filter], config)
    .ToList();
return summaries.Count > 0 && summaries.TrueForAll(s => !s.HasCriticalValidationErrors && s.Reports.All(r => r.Success))
    ? 0
    : 1;

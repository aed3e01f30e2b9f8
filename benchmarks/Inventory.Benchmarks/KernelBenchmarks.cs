using BenchmarkDotNet.Attributes;
using Inventory.Gridding;

namespace Inventory.Benchmarks;

/// <summary>All 100 layers on one thread, the planning of tiles included.</summary>
public class KernelBenchmarks
{
    // BenchmarkDotNet calls Setup before any benchmark.
    private EmissionField _field = null!;

    [Params(0.1, 0.01)]
    public double Resolution { get; set; }

    [GlobalSetup]
    public void Setup() => _field = Workload.Compile(Workload.China(Resolution)).Field;

    [Benchmark(Baseline = true)]
    public void Vector() => LayerSweep.Paint(_field, Timing.OneThread, scalar: false);

    [Benchmark]
    public void Scalar() => LayerSweep.Paint(_field, Timing.OneThread, scalar: true);
}

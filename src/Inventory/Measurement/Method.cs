namespace Inventory.Measurement;

/// <summary>A way from one test's measurements to its factors.</summary>
/// <param name="Name">As on the command line.</param>
/// <param name="Own">Its quantities, besides those of <see cref="Bases"/>.</param>
/// <param name="Derive">Throws an <see cref="InputException"/> if the test lacks what it needs.</param>
internal sealed record Method(string Name, Quantity[] Own, Func<SourceTest, IEnumerable<DerivedFactor>> Derive)
{
    public static IReadOnlyList<Method> All { get; } =
    [Dilution.Method, CarbonBalance.Method, UpwindDownwind.Method, Tracer.Method, CoRatio.Method, StackSampling.Method];

    public IEnumerable<Quantity> Quantities => [.. Own, .. Bases.Quantities];
}

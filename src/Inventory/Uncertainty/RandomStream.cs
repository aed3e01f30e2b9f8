using System.Runtime.CompilerServices;

namespace Inventory.Uncertainty;

/// <summary>
/// Random numbers as a pure function of the seed, the input's name and the draw's number, so that neither threads
/// nor the order of rows change them. The generator is SplitMix64 (Steele, Lea and Flood 2014).
/// </summary>
internal readonly struct RandomStream
{
    /// <summary>2⁶⁴ over the golden ratio: the step from one state to the next.</summary>
    private const ulong Gamma = 0x9E3779B97F4A7C15;

    private const int FractionBits = 52;

    private readonly ulong _start;

    public RandomStream(long seed, string name)
    {
        _start = Mix((ulong)seed + Gamma);
        foreach (char letter in name)
            _start = Mix(_start + Gamma + letter);
    }

    /// <summary>With numbers strictly between 0 and 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FillUniform(int firstDraw, Span<double> values)
    {
        ulong state = _start + ((ulong)firstDraw * Gamma);
        foreach (ref double value in values)
        {
            state += Gamma;
            long bits = (long)(Mix(state) >> (64 - FractionBits));
            value = (bits + 0.5) * (1.0 / (1L << FractionBits));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}

namespace Inventory.Tests.Combinations;

/// <summary>Seeded choices. A tame die gives no notation keys and no zeros.</summary>
internal sealed class Dice(int seed, bool isTame = false)
{
    private readonly Random random = new(seed);

    public bool Chance(double probability) => random.NextDouble() < probability;

    /// <summary>The chance of a notation key or a zero.</summary>
    public bool Oddity(double probability) => Chance(probability) && !isTame;

    public int Count(int least, int most) => random.Next(least, most + 1);

    /// <summary>To three decimals, so that a failing case is easy to read.</summary>
    public double Number(double least, double most) => Math.Round(least + random.NextDouble() * (most - least), 3);

    public T Pick<T>(params T[] items) => items[random.Next(items.Length)];

    public string Maybe(double probability, params string[] items) => Chance(probability) ? Pick(items) : "";

    public List<T> Shuffled<T>(IEnumerable<T> items) => [.. items.OrderBy(_ => random.Next())];

    public List<T> Some<T>(int least, int most, IEnumerable<T> items) => [.. Shuffled(items).Take(Count(least, most))];
}

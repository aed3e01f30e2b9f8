namespace Inventory.Uncertainty;

/// <summary>One independent source of error: a row, or a group of rows that move together.</summary>
internal sealed class RandomInput(InputName name)
{
    public InputName Name => name;

    public UncertainInput Label { get; private set; } = name.Label;

    public RandomStream Stream { get; private set; }

    /// <param name="seed">Of the run.</param>
    /// <param name="rank">Its place among the inputs that have its name, from 1.</param>
    public void Seed(long seed, int rank) =>
        Stream = new RandomStream(seed, rank == 1 ? name.Stream : $"{name.Stream}\n{rank}");

    /// <summary>Sets it apart, for people, from others that are read from the same line.</summary>
    public void Number(int rank, int count) => Label = Label with { Name = $"{Label.Name} ({rank} of {count})" };
}

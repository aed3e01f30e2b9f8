using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Uncertainty;

/// <summary>The inputs behind a ledger, each once: those that are drawn, and those that state no uncertainty.</summary>
/// <param name="problems">Receives distributions that reach below zero.</param>
internal sealed class InputRegister(ProblemList problems)
{
    private readonly Dictionary<InputId, RandomInput> _drawn = [];
    private readonly Dictionary<InputId, InputName> _unstated = [];
    private readonly List<InputRatio> _shared = [];

    /// <summary>The uncertain steps, factors and properties, which regions have in common.</summary>
    public IReadOnlyList<InputRatio> Shared => _shared;

    public List<InputName> Unstated => [.. _unstated.Values];

    /// <summary>A spread of zero says that the row is exact; no spread at all says nothing. Both give null.</summary>
    /// <param name="row">Whose value it is.</param>
    /// <param name="value">As the row has it.</param>
    /// <param name="spread">In the value's unit.</param>
    /// <param name="group">The correlated group that it is in, if any.</param>
    public InputRatio? RatioOf(InputName row, double value, Spread? spread, InputName? group = null)
    {
        if (value == 0)
            return null;
        if (spread is null)
        {
            AddUnstated(row);
            return null;
        }

        var variate = Variate.Of(spread, value);
        if (variate.RelativeSd is not > 0)
            return null;

        var name = group ?? row;
        if (variate.GoesNegative)
        {
            problems.Warn(
                WarningCode.NegativeDraws,
                name.Label.Origin,
                "This distribution reaches below zero, and is not cut off there. "
                    + "A lognormal suits so wide a spread better."
            );
        }
        return RatioOf(name, variate);
    }

    public InputRatio RatioOf(InputName name, Variate variate)
    {
        var id = InputId.Of(name);
        if (!_drawn.TryGetValue(id, out var input))
        {
            input = new RandomInput(name);
            _drawn[id] = input;
        }

        var ratio = new InputRatio(input, variate);
        if (name.Label.Kind != "activity")
            _shared.Add(ratio);
        return ratio;
    }

    public void AddUnstated(InputName row) => _unstated.TryAdd(InputId.Of(row), row);

    /// <summary>Gives each input random numbers of its own, once all are known.</summary>
    public void Seed(long seed)
    {
        foreach (var namesakes in _drawn.Values.GroupBy(input => input.Name.Stream))
        {
            var ranked = namesakes
                .OrderBy(input => input.Name.Detail, StringComparer.Ordinal)
                .ThenBy(input => input.Name.Row.Input?.Number)
                .ThenBy(input => input.Name.Row.Index)
                .ToList();
            foreach (var (index, input) in ranked.Index())
                input.Seed(seed, rank: index + 1);

            if (ranked.Count > 1)
                NumberLookalikes(ranked);
        }
    }

    private static void NumberLookalikes(List<RandomInput> ranked)
    {
        foreach (var alike in ranked.ToLookup(input => input.Label).Where(alike => alike.Count() > 1))
        {
            foreach (var (index, input) in alike.Index())
                input.Number(index + 1, alike.Count());
        }
    }

    /// <summary>A row, or for what has none, such as a group, its place in the recipe and its name.</summary>
    private readonly record struct InputId(RowId Row, UncertainInput? Label)
    {
        public static InputId Of(InputName name) => new(name.Row, name.Row.Input is null ? name.Label : null);
    }
}

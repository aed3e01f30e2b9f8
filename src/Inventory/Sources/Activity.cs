using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Sources;

/// <summary>One row of statistics, as it was read.</summary>
internal sealed record Activity(Key Key, Figure Value, Unit Unit, Origin Origin) : IComparable<Activity>
{
    /// <summary>Set for a point source.</summary>
    public LonLat? Position { get; init; }

    /// <summary>Of release, in metres above the ground.</summary>
    public double? Height { get; init; }

    /// <summary>Set for a gridded inventory, which brings its own map.</summary>
    public GivenEmission? Given { get; init; }

    /// <summary>How a gap was filled; empty for a value that was read.</summary>
    public string Filled { get; init; } = "";

    public Spread? Spread { get; init; }

    public string Citation { get; init; } = "";

    public bool IsFilled => Filled.Length > 0;

    /// <summary>Whether the inventory answers for this source, if only to say that there is none.</summary>
    public bool IsEstimated => Value.Notation is not (Notation.NE or Notation.C);

    /// <summary>The value in base units of <see cref="Unit.Of"/>.</summary>
    public Figure Amount => Value * Unit.Scale;

    /// <summary>The same row with another value, and a spread that is the same share of it.</summary>
    public Activity ScaledTo(double value) => this with { Value = value, Spread = Spread?.Times(value / Value.Value) };

    public int CompareTo(Activity? other)
    {
        if (other is null)
            return 1;

        int order = Key.CompareTo(other.Key);
        return order != 0 ? order : Nullable.Compare(Position, other.Position);
    }
}

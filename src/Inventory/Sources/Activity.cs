using Inventory.Accounting;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Sources;

/// <summary>One row of statistics, as it was read or as it was made from those that were.</summary>
internal sealed record Activity(Key Key, Figure Value, Unit Unit, Origin Origin) : IComparable<Activity>
{
    public RowId Row { get; init; }

    /// <summary>Set for a point source.</summary>
    public LonLat? Position { get; init; }

    /// <summary>A point source's lasting name; empty if it has none.</summary>
    public string Id { get; init; } = "";

    /// <summary>Of release, in metres above the ground.</summary>
    public double? Height { get; init; }

    /// <summary>Set for a gridded inventory, which brings its own map.</summary>
    public GivenEmission? Given { get; init; }

    /// <summary>How a gap was filled; empty for a value that was read.</summary>
    public string Filled { get; init; } = "";

    /// <summary>Whether it is NE for want of a row or of a value, and not because a table says so.</summary>
    public bool IsMissing { get; init; }

    /// <summary>
    /// The rows behind a filled value, or a total and the points that were taken out of it. Empty for a row as read.
    /// Their amounts add up to <see cref="Amount"/>.
    /// </summary>
    public IReadOnlyList<Part<Activity>> Parts { get; init; } = [];

    /// <summary>
    /// The rows of other tables that went into it: surrogates, and properties that converted a point.
    /// </summary>
    public IReadOnlyList<RowId> AlsoUses { get; init; } = [];

    public Spread? Spread { get; init; }

    public string Citation { get; init; } = "";

    public bool IsFilled => Filled.Length > 0;

    /// <summary>Whether the inventory answers for this source, if only to say that there is none.</summary>
    public bool IsEstimated => !Value.HasGap;

    /// <summary>The value in base units of <see cref="Unit.Of"/>.</summary>
    public Figure Amount => Value * Unit.Scale;

    /// <summary>A value that was made of other rows, with this one's keys and unit.</summary>
    public Activity MadeOf(Figure value, params IReadOnlyList<Part<Activity>> parts) =>
        this with
        {
            Value = value,
            Row = default,
            Spread = null,
            Parts = parts,
            AlsoUses = [],
        };

    /// <summary>Claims all rows that went into it.</summary>
    public void Claim(RowUse use)
    {
        Row.Claim(use);
        foreach (var part in Parts)
            part.Row.Claim(use);
        foreach (var row in AlsoUses)
            row.Claim(use);
    }

    public int CompareTo(Activity? other)
    {
        if (other is null)
            return 1;

        int order = Key.CompareTo(other.Key);
        order = order != 0 ? order : Nullable.Compare(Position, other.Position);
        return order != 0 ? order : string.CompareOrdinal(Id, other.Id);
    }
}

namespace Inventory.Quantities;

/// <summary>A region, sector, fuel or technology: shown as the user wrote it, compared by its folded form.</summary>
internal sealed class Name : IEquatable<Name>, IComparable<Name>
{
    private readonly int _hash;

    private Name(string text, string id)
    {
        Text = text;
        Id = id;
        _hash = id.GetHashCode(StringComparison.Ordinal);
    }

    /// <summary>A blank key.</summary>
    public static Name None { get; } = new("", "");

    public string Text { get; }

    public string Id { get; }

    public bool IsNone => Id.Length == 0;

    /// <summary>"Raw coal", "raw_coal" and "raw-coal" are one name.</summary>
    public static Name Of(string text) => string.IsNullOrWhiteSpace(text) ? None : new(text.Trim(), Folding.Id(text));

    /// <summary>For region ids, which a boundary file keeps apart to the letter.</summary>
    public static Name Exact(string text) => new(text, text);

    public static bool operator ==(Name? left, Name? right) => left is null ? right is null : left.Equals(right);

    public static bool operator !=(Name? left, Name? right) => !(left == right);

    public Name Or(Name other) => IsNone ? other : this;

    public bool Equals(Name? other) => other is not null && Id == other.Id;

    public override bool Equals(object? obj) => Equals(obj as Name);

    public override int GetHashCode() => _hash;

    public int CompareTo(Name? other) => string.CompareOrdinal(Id, other?.Id);

    public override string ToString() => Text;
}

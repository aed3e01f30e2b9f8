namespace Inventory.Time;

/// <summary>What a series of weights goes through.</summary>
/// <param name="Name">As tables spell it.</param>
/// <param name="First">Its lowest index.</param>
/// <param name="Last">Its highest index.</param>
internal sealed record ProfileKind(string Name, int First, int Last)
{
    public static ProfileKind Month { get; } = new("month", 1, 12);

    public static ProfileKind Weekday { get; } = new("weekday", 1, 7);

    public static ProfileKind Hour { get; } = new("hour", 0, 23);

    public static IReadOnlyList<ProfileKind> All { get; } = [Month, Weekday, Hour];

    public int Count => Last - First + 1;

    public bool HasIndex(double index) => index == Math.Floor(index) && index >= First && index <= Last;
}

namespace Inventory.Time;

/// <summary>What one record of a file is the mean of.</summary>
/// <param name="Start">Its time stamp, in UTC.</param>
/// <param name="Hours">How many it is the mean of.</param>
/// <param name="Stride">The hours from the start of one to the start of the next.</param>
internal readonly record struct Period(DateTime Start, int Hours = 1, int Stride = 1)
{
    public DateTime Last => HourAt(Hours - 1);

    public DateTime HourAt(int index) => Start.AddHours(index * Stride);
}

namespace Inventory.Time;

/// <summary>What one record of a file is the mean of: so many UTC hours from its time stamp on, each a stride after the last.</summary>
internal readonly record struct Period(DateTime Start, int Hours = 1, int Stride = 1)
{
    public DateTime Last => Start.AddHours((Hours - 1) * Stride);
}

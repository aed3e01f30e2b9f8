namespace Inventory.Export;

/// <summary>The UTC days that an export is asked for.</summary>
internal sealed record ExportDays(DateTime First, int Count)
{
    public DateTime Last => First.AddDays(Count - 1);

    public IEnumerable<DateTime> Each => Enumerable.Range(0, Count).Select(day => First.AddDays(day));

    public static ExportDays Of(ExportOptions options, int inventoryYear)
    {
        var first = options.Start?.ToDateTime(TimeOnly.MinValue) ?? new DateTime(inventoryYear, 1, 1);
        int toEndOfYear = (new DateTime(first.Year, 12, 31) - first).Days + 1;
        return new ExportDays(first, options.Days ?? toEndOfYear);
    }
}

namespace Inventory.Cli.Text;

/// <summary>How a sum says that it leaves something out.</summary>
internal static class Partial
{
    public static string Marked(string sum, bool isPartial) => isPartial ? $"{sum} (partial)" : sum;

    public static string Mass(double kg, bool isPartial) => Marked(Rounded.Mass(kg), isPartial);

    /// <summary>The line under a table that has such a sum.</summary>
    public static void Explain(Terminal terminal, bool isAnyPartial, string more = "")
    {
        if (isAnyPartial)
            terminal.Line($"A partial sum leaves out sources that are NE (not estimated) or C. {more}".TrimEnd());
    }
}

using Inventory.Quantities;
using Inventory.Sources.Steps;

namespace Inventory.Uncertainty;

/// <summary>A row of a split, as a fraction of the whole.</summary>
/// <param name="Row">As it was read.</param>
/// <param name="Value">Above 0, and up to 1.</param>
/// <param name="Spread">As a fraction too; null if the row states none.</param>
internal sealed record Share(StepRow Row, double Value, Spread? Spread)
{
    /// <summary>As it is stated; 0 if it is not.</summary>
    public double Sd => Spread is null ? 0 : Variate.SdOf(Spread);

    public InputName Name => InputName.Of(Row, StepKind.Split);

    /// <summary>A share of zero takes no part, since no source follows it.</summary>
    public static List<Share> AllOf(IEnumerable<StepRow> split)
    {
        var rows = split.Where(row => row.Value.Value > 0).ToList();
        double sum = rows.Sum(row => row.Value.Value * row.Unit.Scale);
        return rows.ConvertAll(row => Of(row, row.Unit.Scale / sum));
    }

    private static Share Of(StepRow row, double scale) => new(row, row.Value.Value * scale, row.Spread?.Times(scale));
}

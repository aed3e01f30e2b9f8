using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Formats.Features;
using Inventory.Formats.Text;
using Inventory.Tables;

namespace Inventory.Space.Proxies;

/// <summary>Reads the weights of one proxy's rows or features, and counts the blank ones, which weigh 0.</summary>
/// <param name="name">The column or property. With none, every weight is 1.</param>
/// <param name="problems">Takes what is wrong with a weight.</param>
internal sealed class ProxyWeights(string? name, ProblemList problems)
{
    /// <summary>Sums of smaller weights cannot overflow.</summary>
    private const double TooLarge = 1e100;

    private int _read;
    private int _blanks;

    /// <summary>Null for a blank.</summary>
    public double? Read(Row row) => name is null ? 1 : Counted(WeightIn(row, name), row.Id);

    /// <summary>Null for a blank.</summary>
    public double? Read(Feature feature, RowId row) => name is null ? 1 : Counted(WeightIn(feature, name), row);

    public void WarnOfBlanks(Origin file)
    {
        if (_blanks > 0)
            problems.Warn(
                WarningCode.ProxyBlankWeights,
                file,
                $"{_blanks:N0} of {_read:N0} have no {name}, and attract no emissions."
            );
    }

    /// <summary>A notation key counts as a blank.</summary>
    private static double? WeightIn(Row row, string column) => row.KeyIn(column) is null ? row.Number(column) : null;

    private double? WeightIn(Feature feature, string property)
    {
        string? text = feature[property];
        if (string.IsNullOrEmpty(text))
            return null;

        double? weight = NumberText.Read(text, '.');
        if (weight is >= 0 and < TooLarge && !text.Contains(','))
            return weight;

        problems.Error(
            feature.Origin,
            $"The {property} of this feature is {Wording.Quote(text)}. A weight must be a number from zero up."
        );
        return 0;
    }

    private double? Counted(double? weight, RowId row)
    {
        _read++;
        if (weight is not null)
            return weight;

        _blanks++;
        row.Claim(RowUse.Named);
        return null;
    }
}

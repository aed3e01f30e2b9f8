using Inventory.Factors;
using Inventory.Quantities;

namespace Inventory.Catalog;

/// <summary>Gives factors their public form.</summary>
internal static class PublishedRows
{
    public static FactorRow Of(Factor factor) =>
        new()
        {
            Set = factor.Set,
            Region = factor.Pattern.Region.Text,
            Year = factor.Pattern.Year == 0 ? null : factor.Pattern.Year,
            Sector = factor.Pattern.Sector.Text,
            Fuel = factor.Pattern.Fuel.Text,
            Technology = factor.Pattern.Technology.Text,
            Pollutant = factor.PublishedAs,
            Value = factor.Value.Number,
            Notation = factor.Value.KeyText,
            Unit = factor.Unit.Text,
            Sd = factor.Spread?.Sd,
            Low = factor.Spread?.Low,
            High = factor.Spread?.High,
            Distribution = NameOf(factor.Spread?.Distribution ?? Distribution.Lognormal),
            SdIncludesParent = factor.SdIncludesParent,
            N = factor.N,
            Sample = factor.Sample,
            Basis = factor.Basis,
            Method = factor.Method,
            Rating = factor.Rating,
            Country = factor.Country,
            Source = factor.Citation,
            Note = factor.Note,
            Use = factor.Use,
        };

    /// <summary>The usual one goes without saying.</summary>
    private static string NameOf(Distribution distribution) =>
        distribution == Distribution.Lognormal ? "" : distribution.ToString().ToLowerInvariant();
}

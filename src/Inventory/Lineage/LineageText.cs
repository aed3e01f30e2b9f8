using Inventory.Diagnostics;
using Inventory.Factors;
using Inventory.Sources.Steps;

namespace Inventory.Lineage;

/// <summary>How steps and rates came about, in the words that their records keep.</summary>
internal static class LineageText
{
    private const int FingerprintDigits = 12;

    /// <summary>What a step's multiplier holds besides its row's value.</summary>
    public static string Adjustments(AppliedStep step)
    {
        string fuelUse = step.FuelUseApplied != 1 ? $"fuel use × {Wording.Number(step.FuelUseApplied)}" : "";
        string energy = step.Row.KeepsEnergy ? "equal energy" : "";
        return Wording.Joined(", ", fuelUse, energy, step.Conversion.ToString());
    }

    /// <summary>
    /// The same for two rates unless their own row or a fuel property differs.
    /// It is compared with those that earlier releases stored, so its form must not change.
    /// </summary>
    public static string Fingerprint(Rate rate)
    {
        static string Number(double value) => Wording.Number(value, FingerprintDigits);

        string own = rate.Factor is { } factor
            ? $"{Number(factor.Value.Value * factor.Scale)}{factor.Value.KeyText}/{factor.Per}{factor.Unit.Parent}"
            : "-";
        var parents = rate.Parents.Select(parent => $"{Number(parent.Coefficient)}×{parent.Rate.Pollutant}");
        return string.Join(' ', [own, Number(rate.Conversion.Multiplier), .. parents]);
    }

    /// <summary>Tells of a rate's replicates and of its parent pollutants.</summary>
    public static string Derivation(Rate rate)
    {
        var own = rate.Factor is { } factor ? NotesOn(factor) : Formula(rate.Parents);
        var parents = rate.Parents.Select(parent => OfParent(parent.Rate));
        return Wording.Joined("; ", parents.Prepend(own));
    }

    private static string NotesOn(Factor factor)
    {
        var notes = new List<string>();
        if (factor is { Replicates.Count: > 1 })
        {
            var lines = factor.Replicates.Select(replicate => replicate.Origin.Line).Order();
            notes.Add($"mean of {factor.N} samples on lines {Wording.List(lines)}");
        }
        if (factor.PublishedAs != factor.Pollutant.Name)
            notes.Add($"published as {factor.PublishedAs}, counted as NO2");
        return string.Join("; ", notes);
    }

    private static string Formula(IReadOnlyList<ParentRate> parents)
    {
        if (parents.Count == 0)
            return "";

        var terms = parents.Select(parent => $"{Wording.Number(parent.Coefficient)} × {parent.Rate.Pollutant}");
        return $"derived as {string.Join(" + ", terms)}";
    }

    private static string OfParent(Rate parent)
    {
        string published = parent.Factor is { } factor ? AsPublished(factor) : "";
        string notes = Wording.Joined(", ", published, parent.Conversion.ToString(), Derivation(parent));
        return $"{parent.Pollutant}: {notes}";
    }

    private static string AsPublished(Factor factor)
    {
        string value = Wording.Figure(factor.Value.Number, factor.Unit.Text, factor.Value.KeyText);
        string citation = factor.Citation.Length > 0 ? $": {factor.Citation}" : "";
        return $"{value} ({factor.Origin}{citation})";
    }
}

using Inventory.Diagnostics;

namespace Inventory.Keys;

/// <summary>A year, and the rules on either side of it that have its other keys.</summary>
internal sealed record Between<T>(T Before, T After, int Year)
    where T : IRule
{
    /// <summary>The weight of <see cref="After"/>, from 0 to 1.</summary>
    public double Progress => (double)(Year - Before.Pattern.Year) / (After.Pattern.Year - Before.Pattern.Year);

    public Key Pattern => Before.Pattern with { Year = Year };

    /// <summary>For an explanation.</summary>
    public string Note =>
        $"interpolated between {Before.Pattern.Year} and {After.Pattern.Year} (line {After.Origin.Line})";

    public double Lerp(double before, double after) => ((1 - Progress) * before) + (Progress * after);

    public void RefuseUnlike(string what, ProblemList problems) =>
        problems.Error(
            After.Origin,
            $"{Year} cannot be interpolated between line {Before.Origin.Line} and this one, "
                + $"because they differ in {what}. Make the two alike, or use years = \"carry\"."
        );
}

using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Chemistry;

/// <summary>What a pollutant is made of, for the sources that its keys match.</summary>
/// <param name="Pattern">The keys.</param>
/// <param name="Origin">Of its first row.</param>
/// <param name="Pollutant">That the shares are of.</param>
/// <param name="Mechanism">Whose species it names; blank for any.</param>
/// <param name="Shares">Tracers among them.</param>
internal sealed record SpeciesProfile(
    Key Pattern,
    Origin Origin,
    Pollutant Pollutant,
    string Mechanism,
    List<ProfileShare> Shares
) : IRule
{
    /// <summary>Sums and copies that EPA's profiles list beside the species themselves.</summary>
    private static readonly HashSet<string> Repeats = new(
        ["NMOG", "NONBAF", "SOAALK", "FORM_PRIMARY", "ALD2_PRIMARY", "ACROLEIN", "BUTADIENE13"],
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>From GSCNV.</summary>
    public double? TogPerVoc { get; init; }

    public bool IsFor(Mechanism mechanism) =>
        Mechanism.Length == 0 || Folding.Id(Mechanism) == Folding.Id(mechanism.Name);

    public bool IsTracer(ProfileShare share, Mechanism mechanism) =>
        IsFor(mechanism) && mechanism.IndexOf(share.Name) is >= 0 and var i
            ? mechanism.Kinds[i] == SpeciesKind.Tracer
            : Mechanism.Length > 0 && Repeats.Contains(share.Name);

    /// <summary>With shares that add up to no more than 1, and to just 1 where only their rounding kept them from it.</summary>
    public SpeciesProfile Fitted(Mechanism mechanism, ProblemList problems)
    {
        double sum = Shares.Where(s => !IsTracer(s, mechanism)).Sum(s => s.Share);
        if (sum > 1.001)
            problems.Warn(
                Origin,
                $"The shares of this profile of {Pollutant} add up to {Wording.Number(100 * sum, 4)}%, and are rescaled to 100%."
            );
        return sum < 0.9999
            ? this
            : this with
            {
                Shares = Shares.ConvertAll(s => new ProfileShare(s.Name, s.Share / sum, s.MolesPerGram / sum)),
            };
    }
}

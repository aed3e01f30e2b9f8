using Inventory.Accounting;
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
    // Shares that add up to between these were meant to add up to 1, and were rounded.
    private const double LeastRoundedSum = 0.9999;
    private const double MostRoundedSum = 1.001;

    /// <summary>Sums and copies that EPA's profiles list beside the species themselves.</summary>
    private static readonly HashSet<string> EpaTracers = new(
        ["NMOG", "NONBAF", "SOAALK", "FORM_PRIMARY", "ALD2_PRIMARY", "ACROLEIN", "BUTADIENE13"],
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>Of its table, for the account.</summary>
    public List<RowId> Rows { get; } = [];

    /// <summary>From GSCNV.</summary>
    public double? TogPerVoc { get; init; }

    public bool IsForAnyMechanism => Mechanism.Length == 0;

    public bool IsFor(Mechanism mechanism) => IsForAnyMechanism || Folding.Id(Mechanism) == Folding.Id(mechanism.Name);

    public bool IsTracer(ProfileShare share, Mechanism mechanism) =>
        SpeciesOf(share, mechanism) is { } index
            ? mechanism.Species[index].IsTracer
            : !IsForAnyMechanism && EpaTracers.Contains(share.Name);

    /// <summary>The place in the mechanism of the gas that a share names; null if it names none.</summary>
    public int? GasSpeciesOf(ProfileShare share, Mechanism mechanism) =>
        SpeciesOf(share, mechanism) is { } index && mechanism.Species[index].IsGas ? index : null;

    /// <summary>Without the tracers.</summary>
    public double SumOfShares(Mechanism mechanism) =>
        Shares.Where(share => !IsTracer(share, mechanism)).Sum(share => share.Share);

    /// <summary>
    /// With shares that add up to no more than 1, and to just 1 where only their rounding kept them from it.
    /// </summary>
    public SpeciesProfile Fitted(Mechanism mechanism, ProblemList problems)
    {
        double sum = SumOfShares(mechanism);
        if (sum < LeastRoundedSum)
            return this;

        if (sum > MostRoundedSum)
        {
            problems.Warn(
                WarningCode.RescaledShares,
                Origin,
                $"The shares of this profile of {Pollutant} add up to {Wording.Number(100 * sum, 4)}%, "
                    + "and are rescaled to 100%."
            );
        }

        var rescaled = Shares.ConvertAll(s => new ProfileShare(s.Name, s.Share / sum, s.MolesPerGram / sum));
        return this with { Shares = rescaled };
    }

    private int? SpeciesOf(ProfileShare share, Mechanism mechanism) =>
        IsFor(mechanism) ? mechanism.IndexOf(share.Name) : null;
}

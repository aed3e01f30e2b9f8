using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Keys;

/// <summary>The sources that a row or a recipe's entry could serve, after their steps and in any scenario.</summary>
/// <param name="year">The inventory's.</param>
/// <param name="ofThisYear">Their keys.</param>
/// <param name="ofAnyYear">Their keys, in this year and all others.</param>
/// <param name="sectors">Of any year.</param>
internal sealed class SourceReach(int year, KeySet ofThisYear, KeySet ofAnyYear, IReadOnlyList<Name> sectors)
{
    public bool Has(Key pattern) => ofAnyYear.HasMatchFor(pattern);

    public bool HasSector(Name sector) => sectors.Contains(sector);

    /// <summary>What becomes of a row that this run has not used. The caller must warn of one that is Named.</summary>
    public RowUse UseOfIdle(Key pattern)
    {
        bool isOfThisYear = pattern.Year == 0 || pattern.Year == year;
        if (isOfThisYear && ofThisYear.HasMatchFor(pattern))
            return RowUse.Excluded;

        return Has(pattern) ? RowUse.OtherYears : RowUse.Named;
    }

    public string SuggestSector(Name sector) => Wording.Suggest(sector.Text, sectors.Select(known => known.Text));

    /// <param name="sector">Blank for any.</param>
    /// <param name="origin">Where it is named.</param>
    /// <param name="consequence">As in "this profile is not used".</param>
    /// <param name="problems">Receives the warning.</param>
    public void WarnIfNoSector(Name sector, Origin origin, string consequence, ProblemList problems)
    {
        if (sector.IsNone || HasSector(sector))
            return;

        problems.Warn(
            WarningCode.UnusedEntry,
            origin,
            $"There is no sector {Wording.Quote(sector.Text)}, so {consequence}. {SuggestSector(sector)}"
        );
    }

    /// <summary>One warning for all the rules of a table or a key that match nothing.</summary>
    /// <param name="rules">Of one table or key.</param>
    /// <param name="what">What each gives, as in "zone".</param>
    /// <param name="problems">Receives the warning.</param>
    public void WarnOfUnmatched(IEnumerable<IRule> rules, string what, ProblemList problems)
    {
        var unmatched = rules.Where(rule => !Has(rule.Pattern)).OrderBy(rule => rule.Origin.Line).ToList();
        if (unmatched.Count == 0)
            return;

        problems.Warn(
            WarningCode.UnusedEntry,
            unmatched[0].Origin,
            $"No source of any year matches {Wording.List(unmatched.Select(rule => rule.Pattern).Distinct())}, "
                + $"so the {what} given for that is not used. Check the names, or remove it."
        );
    }
}

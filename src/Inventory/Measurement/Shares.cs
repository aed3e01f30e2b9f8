using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Measurement;

/// <summary>
/// Components of the particles: amount = share × the parent's amount.
/// A parent may itself be a share, as OC is of PM2.5.
/// </summary>
internal static class Shares
{
    public static void AddStated(SourceTest test, OrderedDictionary<Pollutant, Estimate> amounts)
    {
        var shares = test.Ratios(Quantity.Share);
        while (shares.Find(share => amounts.ContainsKey(share.Parent)) is { } next)
        {
            Add(test, amounts, next, next.Row.Value);
            shares.Remove(next);
        }

        if (shares is [var orphan, ..])
        {
            throw test.Error(
                $"{orphan.Species} is a share of {orphan.Parent}, which was not measured. Add the {orphan.Parent}.",
                orphan.Row
            );
        }
    }

    public static void Add(
        SourceTest test,
        OrderedDictionary<Pollutant, Estimate> amounts,
        StatedRatio component,
        Estimate share
    )
    {
        var (species, parent, row) = component;
        if (!amounts.TryAdd(species, share * amounts[parent]))
            throw test.Error($"{species} is given both as a share of {parent} and by another row. Keep one.", row);

        if (share.Value > 1)
        {
            string percent = Wording.Number(share.Value * 100, 3);
            test.Warn($"{species} is {percent}% of {parent}: more than the whole. Check the units.", row);
        }
    }
}

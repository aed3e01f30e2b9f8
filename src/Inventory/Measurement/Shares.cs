using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Measurement;

/// <summary>Components of the particles: amount = share × the parent's amount. A parent may itself be a share, as OC is of PM2.5.</summary>
internal static class Shares
{
    public static void AddStated(SourceTest test, OrderedDictionary<Pollutant, Estimate> amounts)
    {
        var shares = test.Species(Quantity.Share).ConvertAll(s => test.Need(Quantity.Share, s));
        while (shares.Find(s => amounts.ContainsKey(s.Parent!)) is { } share)
        {
            Add(test, amounts, share, share.Value, share.Parent!);
            shares.Remove(share);
        }
        if (shares is [var orphan, ..])
            throw test.Error(
                $"{orphan.Species} is a share of {orphan.Parent}, which was not measured. Add the {orphan.Parent}.",
                orphan
            );
    }

    public static void Add(
        SourceTest test,
        OrderedDictionary<Pollutant, Estimate> amounts,
        Observation row,
        Estimate share,
        Pollutant parent
    )
    {
        if (!amounts.TryAdd(row.Species!, share * amounts[parent]))
            throw test.Error($"{row.Species} is given both as a share of {parent} and by another row. Keep one.", row);
        if (share.Value > 1)
            test.Warn(
                $"{row.Species} is {Wording.Number(share.Value * 100, 3)}% of {parent}: more than the whole. Check the units.",
                row
            );
    }
}

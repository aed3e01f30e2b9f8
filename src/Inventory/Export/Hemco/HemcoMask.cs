using Inventory.Formats.NetCdf;
using Inventory.Ledger;
using Inventory.Quantities;
using Inventory.Space.Overlay;
using Inventory.Space.Regions;
using Inventory.Time;

namespace Inventory.Export.Hemco;

/// <summary>The file that tells HEMCO where this inventory replaces the others.</summary>
internal sealed class HemcoMask(ModelContent content, EmissionLedger ledger, RegionMap regions)
{
    public const string FileName = "mask.nc";

    /// <summary>The share of each cell that lies in the inventory's regions, row by row.</summary>
    private float[] Covered => field ??= CoveredShares();

    public void Write(Stream stream)
    {
        var writer = new NetCdfWriter(stream);
        var coards = new CoardsFile(writer, content, [new Period(new DateTime(2000, 1, 1))], levels: 1);
        var mask = coards.Field("MASK", "Cells of the inventory", "1");
        var fraction = coards.Field("FRACTION", "Share of the cell in the inventory's regions", "1");
        coards.EndDefinitions();

        coards.WriteTime(record: 0);
        writer.Write<float>(mask, Mask());
        writer.Write<float>(fraction, Covered);
        writer.Complete();
    }

    /// <summary>
    /// HEMCO multiplies our emissions by the mask too, so it is 1 in every cell that emits or touches a region,
    /// and none is lost on this grid.
    /// </summary>
    private float[] Mask()
    {
        float[] mask = Array.ConvertAll(Covered, share => share > 0 ? 1f : 0f);
        var footprints = content.Field.Releases.Select(release => release.Footprint).Distinct();
        foreach (var (column, row, _) in footprints.SelectMany(footprint => footprint.Cells()))
            mask[(row * content.Grid.Columns) + column] = 1;
        return mask;
    }

    private float[] CoveredShares()
    {
        var grid = content.Grid;
        float[] shares = new float[grid.Columns * grid.Rows];
        foreach (var region in EstimatedRegions())
        {
            foreach (var strip in Coverage.OnSphere(regions[region].Outline, grid.X, grid.Y))
            {
                foreach (ref float share in shares.AsSpan((strip.Row * grid.Columns) + strip.Column, strip.Length))
                    share = Math.Min(1, share + (float)strip.Fraction);
            }
        }
        return shares;
    }

    /// <summary>A neighbour in the boundary file, or a region that is NE, is not masked.</summary>
    private IEnumerable<Name> EstimatedRegions() =>
        ledger
            .Entries.Where(entry => entry.Source.Activity is { Given: null, IsEstimated: true })
            .Select(entry => entry.Source.Key.Region)
            .Distinct();
}

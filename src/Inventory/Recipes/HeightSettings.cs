using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Recipes;

/// <summary>The model's lowest layers, and how emissions are shared among them.</summary>
/// <param name="Tops">Of each layer, in metres above the ground; empty if not given.</param>
/// <param name="Shares">For each sector, from the ground up.</param>
/// <param name="Cmaq">The levels of the meteorology, if given.</param>
/// <param name="Origin">Of the section.</param>
internal sealed record HeightSettings(
    List<double> Tops,
    Dictionary<string, List<double>> Shares,
    CmaqLevels? Cmaq,
    Origin Origin
)
{
    private const int MostLayers = 100;

    /// <summary>The VGTYP of WRF's mass-core sigma levels.</summary>
    private const int WrfSigma = 7;

    private const double UsualModelTopPa = 5000;

    /// <summary>How far from 1 rounded shares may add up.</summary>
    private const double ShareTolerance = 0.005;

    public int Layers => Shares.Values.Select(shares => shares.Count).Append(Tops.Count).Append(1).Max();

    public static HeightSettings Read(Section section)
    {
        var tops = section.Numbers("tops");
        var shares = section.Inner("shares", ReadSharesBySector);
        var height = new HeightSettings(tops, shares, Cmaq: null, section.Origin);
        if (section.Has("vglvls"))
        {
            int type = section.Integer("vgtyp", 1, 8) ?? WrfSigma;
            double top = section.Number("vgtop", fallback: UsualModelTopPa);
            height = height with { Cmaq = new CmaqLevels(type, top, section.Numbers("vglvls")) };
        }

        height.Check(section);
        return height;
    }

    private static Dictionary<string, List<double>> ReadSharesBySector(Section section)
    {
        foreach (var same in section.Keys.Repeated(Name.Of))
            section.Error(same[^1], $"{same[^1]} is the same sector as {same[0]}. Keep one of the two.");

        return section.Keys.ToDictionary(sector => sector, sector => ReadShares(section, sector));
    }

    /// <summary>Scaled to add up to 1.</summary>
    private static List<double> ReadShares(Section section, string sector)
    {
        var shares = section.Numbers(sector);
        double sum = shares.Sum();
        if (Math.Abs(sum - 1) > ShareTolerance || shares.Exists(share => share < 0))
            section.Error(sector, $"The layer shares of {sector} must add up to 1, and none may be negative.");
        return shares.ConvertAll(share => share / sum);
    }

    private void Check(Section section)
    {
        var bottoms = Tops.Prepend(0);
        if (bottoms.Zip(Tops, (bottom, top) => top > bottom).Contains(false))
            section.Error("tops", "The tops of the layers must be metres above the ground, each above the last.");

        bool lacksTops = Tops.Count > 0 && Layers > Tops.Count;
        if (Layers > MostLayers || lacksTops)
        {
            section.Error(
                "shares",
                $"There are shares for {Layers} layers. Give a top for each of them, and no more than {MostLayers}."
            );
        }

        if (Cmaq?.Levels.Count <= Layers)
            section.Error("vglvls", $"{Layers} layers need {Layers + 1} levels. Copy VGLVLS from the meteorology.");
    }
}

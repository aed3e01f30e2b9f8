namespace Inventory.Recipes;

/// <summary>The model's lowest layers, and how emissions are shared among them.</summary>
/// <param name="Tops">Of each layer, in metres above the ground; empty if not given.</param>
/// <param name="Shares">For each sector, from the ground up.</param>
/// <param name="Cmaq">VGTYP, VGTOP and VGLVLS of the meteorology, if given.</param>
/// <param name="Origin">Of the section.</param>
internal sealed record HeightSettings(
    List<double> Tops,
    Dictionary<string, List<double>> Shares,
    (int Type, double Top, List<double> Levels)? Cmaq,
    Origin Origin
)
{
    private const int MostLayers = 100;

    public int Layers => Shares.Values.Select(s => s.Count).Append(Tops.Count).Append(1).Max();

    public static HeightSettings Read(Section s)
    {
        var height = new HeightSettings(
            s.Numbers("tops"),
            s.Inner("shares", shares => shares.Keys.ToDictionary(sector => sector, sector => SharesOf(shares, sector))),
            s.Has("vglvls") ? (s.Integer("vgtyp", 1, 8) ?? 7, s.Number("vgtop", 5000), s.Numbers("vglvls")) : null,
            s.Origin
        );
        if (height.Tops.Prepend(0).Zip(height.Tops).Any(pair => pair.First >= pair.Second))
            s.Error("tops", "The tops of the layers must be metres above the ground, each above the last.");
        if (height.Layers > MostLayers || (height.Tops.Count > 0 && height.Layers > height.Tops.Count))
            s.Error(
                "shares",
                $"There are shares for {height.Layers} layers. Give a top for each of them, and no more than {MostLayers}."
            );
        if (height.Cmaq?.Levels.Count <= height.Layers)
            s.Error(
                "vglvls",
                $"{height.Layers} layers need {height.Layers + 1} levels. Copy VGLVLS from the meteorology."
            );
        return height;
    }

    private static List<double> SharesOf(Section s, string sector)
    {
        var shares = s.Numbers(sector);
        double sum = shares.Sum();
        if (Math.Abs(sum - 1) > 0.005 || shares.Exists(share => share < 0))
            s.Error(sector, $"The layer shares of {sector} must add up to 1, and none may be negative.");
        return shares.ConvertAll(share => share / sum);
    }
}

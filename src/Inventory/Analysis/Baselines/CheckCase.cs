namespace Inventory.Analysis.Baselines;

/// <summary>One thing that a check compares. The definition has no sector and no pollutant.</summary>
internal sealed record CheckCase(DriftKind Kind, string Sector = "", string Pollutant = "")
{
    public string Name =>
        Kind switch
        {
            DriftKind.Definition => "year, scenario and grid",
            DriftKind.Map => $"map of {Pollutant} in {Sector}",
            _ => $"totals of {Pollutant} in {Sector}",
        };
}

namespace Inventory.Tests.Combinations;

/// <summary>A unit of activity in those of its basis, or of a factor in kg for each of those.</summary>
internal sealed record NaiveUnit(double Size, Basis Basis = Basis.AsReceived, string ShareOf = "")
{
    public static readonly Dictionary<string, NaiveUnit> All = new()
    {
        ["kg"] = new(1),
        ["t"] = new(1e3),
        ["lb"] = new(0.45359237),
        ["t dry"] = new(1e3, Basis.Dry),
        ["kg dry"] = new(1, Basis.Dry),
        ["t daf"] = new(1e3, Basis.AshFree),
        ["MJ"] = new(1, Basis.Energy),
        ["GJ"] = new(1e3, Basis.Energy),
        ["tce"] = new(29307.6, Basis.Energy),
        ["t brick"] = new(1e3, Basis.BrickMass),
        ["bricks"] = new(1, Basis.Bricks),
        ["thousand bricks"] = new(1e3, Basis.Bricks),
        ["persons"] = new(1, Basis.Persons),
        ["g/kg"] = new(1e-3),
        ["lb/short ton"] = new(0.5e-3),
        ["g/kg dry"] = new(1e-3, Basis.Dry),
        ["g/kg daf"] = new(1e-3, Basis.AshFree),
        ["g/MJ"] = new(1e-3, Basis.Energy),
        ["kg/TJ"] = new(1e-6, Basis.Energy),
        ["g/kg brick"] = new(1e-3, Basis.BrickMass),
        ["% PM2.5"] = new(1e-2, ShareOf: "PM2.5"),
        ["mg/g PM2.5"] = new(1e-3, ShareOf: "PM2.5"),
        ["% PM10"] = new(1e-2, ShareOf: "PM10"),
        ["mg/g OC"] = new(1e-3, ShareOf: "OC"),
    };

    public static NaiveUnit Of(Row row) => All[row.Unit];
}

using System.Globalization;
using Inventory.Diagnostics;
using Inventory.Formats.NetCdf;

namespace Inventory.Space.Grids;

/// <summary>The global attributes of a geo_em or wrfinput file.</summary>
internal sealed class WrfHeader(NetCdfReader file, Origin origin)
{
    /// <summary>The name of the land-use classes: the only text among the attributes that are kept.</summary>
    private const string LandUse = "MMINLU";

    private static readonly string[] CellSize = ["DX", "DY"];

    private static readonly string[] Nesting =
    [
        "GRID_ID",
        "PARENT_ID",
        "I_PARENT_START",
        "J_PARENT_START",
        "PARENT_GRID_RATIO",
    ];

    private static readonly string[] Angles =
    [
        "CEN_LAT",
        "CEN_LON",
        "TRUELAT1",
        "TRUELAT2",
        "MOAD_CEN_LAT",
        "STAND_LON",
        "POLE_LAT",
        "POLE_LON",
    ];

    private static readonly string[] LandClasses =
    [
        "NUM_LAND_CAT",
        "ISWATER",
        "ISLAKE",
        "ISICE",
        "ISURBAN",
        "ISOILWATER",
    ];

    /// <summary>In the order that our files for WRF repeat them.</summary>
    private static readonly string[] Kept = [.. CellSize, .. Nesting, .. Angles, "MAP_PROJ", LandUse, .. LandClasses];

    public ModelDomain Domain()
    {
        var present = Kept.Where(name => Attribute(name) is not null);
        return new ModelDomain
        {
            Number = (int)Number("GRID_ID", 1),
            WrfAttributes = [.. present.Select(name => (name, Typed(name)))],
        };
    }

    /// <summary>The shortest decimal for the single-precision value, which is what the namelist said.</summary>
    public double Number(string name, double? fallback = null)
    {
        if (Attribute(name) is double[] and [var value, ..] && float.IsFinite((float)value))
        {
            string shortest = ((float)value).ToString(CultureInfo.InvariantCulture);
            return double.Parse(shortest, CultureInfo.InvariantCulture);
        }
        return fallback ?? throw NoNumber(name);
    }

    /// <summary>geo_em has the nest's attributes in lower case.</summary>
    private object? Attribute(string name) =>
        file.Attributes.GetValueOrDefault(name) ?? file.Attributes.GetValueOrDefault(name.ToLowerInvariant());

    /// <summary>A string, a float or an int, as WRF has it.</summary>
    private object Typed(string name)
    {
        if (name == LandUse)
            return (Attribute(name) as string ?? "").Trim();

        if (CellSize.Contains(name) || Angles.Contains(name))
            return (float)Number(name);

        return (int)Number(name);
    }

    private InputException NoNumber(string name) =>
        new(
            origin,
            $"The file has no number in a global attribute {Wording.Quote(name)}. "
                + "Name a geo_em or wrfinput file, or a namelist.wps."
        );
}

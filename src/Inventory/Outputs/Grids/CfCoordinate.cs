using Inventory.Formats.NetCdf;

namespace Inventory.Outputs.Grids;

/// <summary>A coordinate's variable for the centres of the cells, and the one for their bounds.</summary>
internal sealed record CfCoordinate(NetCdfOutputVariable<double> Centres, NetCdfOutputVariable<double> Bounds)
{
    /// <summary>The bounds have one more dimension, which counts a cell's vertices.</summary>
    public static CfCoordinate Define(
        NetCdfWriter file,
        string name,
        CfMeaning meaning,
        NetCdfOutputDimension[] dimensions,
        NetCdfOutputDimension vertices
    )
    {
        string boundsName = name + "_bnds";
        var centres = file.Variable<double>(name, dimensions)
            .With("standard_name", meaning.StandardName)
            .With("units", meaning.Unit)
            .With("bounds", boundsName);
        return new CfCoordinate(centres, file.Variable<double>(boundsName, [.. dimensions, vertices]));
    }
}

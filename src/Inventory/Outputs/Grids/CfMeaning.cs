namespace Inventory.Outputs.Grids;

/// <summary>What a coordinate measures, in the words of CF's table of standard names.</summary>
internal sealed record CfMeaning(string StandardName, string Unit)
{
    public static CfMeaning Longitude { get; } = new("longitude", "degrees_east");

    public static CfMeaning Latitude { get; } = new("latitude", "degrees_north");

    public static CfMeaning ProjectedX { get; } = new("projection_x_coordinate", "m");

    public static CfMeaning ProjectedY { get; } = new("projection_y_coordinate", "m");
}

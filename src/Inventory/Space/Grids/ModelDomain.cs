namespace Inventory.Space.Grids;

/// <summary>
/// What a model's own files say of a grid besides its geometry, kept so that our files for that model can say it too.
/// </summary>
internal sealed record ModelDomain
{
    /// <summary>The grid's name in GRIDDESC; empty for other grids.</summary>
    public string GridName { get; init; } = "";

    /// <summary>The name of its projection in GRIDDESC; empty for other grids.</summary>
    public string ProjectionName { get; init; } = "";

    /// <summary>WRF's number for the domain.</summary>
    public int Number { get; init; } = 1;

    /// <summary>
    /// WRF's global attributes, such as TRUELAT1 and MMINLU: each a string, an int or a float.
    /// Empty unless the grid is WRF's.
    /// </summary>
    public IReadOnlyList<(string Name, object Value)> WrfAttributes { get; init; } = [];
}

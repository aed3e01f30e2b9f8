using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Keys;

/// <summary>The sources that agree with a key in some columns, after their steps or else before them.</summary>
/// <param name="Key">A blank here is a blank, and does not match anything.</param>
/// <param name="Columns">Those that count.</param>
/// <param name="Pollutant">Null for all.</param>
internal sealed record SourcesWith(Key Key, KeyColumns Columns, Pollutant? Pollutant = null) : Concern
{
    /// <summary>Those with all of these keys, in any region if the key names none.</summary>
    public static SourcesWith Keys(Key key, Pollutant? pollutant = null)
    {
        var region = key.Columns & KeyColumns.Region;
        return new SourcesWith(key, region | KeyColumns.Sector | KeyColumns.Fuel | KeyColumns.Technology, pollutant);
    }

    public static SourcesWith Sector(Name sector, Name region) =>
        new(Key.Any with { Sector = sector, Region = region }, KeyColumns.Sector | KeyColumns.Region);
}

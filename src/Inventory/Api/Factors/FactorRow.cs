using Inventory.Factors;

namespace Inventory;

/// <summary>A row of a factor table, with its value and unit as published. Blank keys match anything.</summary>
public sealed record FactorRow
{
    /// <summary>The library set or file that holds the row.</summary>
    public string Set { get; init; } = "";

    /// <summary>A region or a group of regions.</summary>
    public string Region { get; init; } = "";

    /// <summary>Null for any year.</summary>
    public int? Year { get; init; }

    /// <summary>As in the activity table.</summary>
    public string Sector { get; init; } = "";

    /// <summary>After the steps.</summary>
    public required string Fuel { get; init; }

    /// <summary>The stove, kiln or way of burning.</summary>
    public string Technology { get; init; } = "";

    /// <summary>By its usual name, or "NOx as NO".</summary>
    public required string Pollutant { get; init; }

    /// <summary>Null where <see cref="Notation"/> stands instead.</summary>
    public double? Value { get; init; }

    /// <summary>BDL (below detection) or a notation key; empty for a number.</summary>
    public string Notation { get; init; } = "";

    /// <summary>Such as g/kg, g/MJ, g/kg brick or % PM2.5.</summary>
    public required string Unit { get; init; }

    /// <summary>The standard deviation, in <see cref="Unit"/>.</summary>
    public double? Sd { get; init; }

    /// <summary>The lower end of the 95% interval.</summary>
    public double? Low { get; init; }

    /// <summary>The upper end of the 95% interval.</summary>
    public double? High { get; init; }

    /// <summary>normal, triangular or uniform; empty for lognormal.</summary>
    public string Distribution { get; init; } = "";

    /// <summary>For a share of another pollutant: whether its spread already holds that pollutant's own.</summary>
    public bool SdIncludesParent { get; init; }

    /// <summary>The number of tests behind the value.</summary>
    public int? N { get; init; }

    /// <summary>Tells replicates apart. A build uses their mean.</summary>
    public string Sample { get; init; } = "";

    /// <summary>What the factor is per, such as as-received, dry, daf or brick.</summary>
    public string Basis { get; init; } = "";

    /// <summary>How it was measured, such as TOR, TOT, NIOSH or optical for EC.</summary>
    public string Method { get; init; } = "";

    /// <summary>The publisher's grade of quality.</summary>
    public string Rating { get; init; } = "";

    /// <summary>Where it was measured, as an ISO 3166 code.</summary>
    public string Country { get; init; } = "";

    /// <summary>The citation, down to the table.</summary>
    public string Source { get; init; } = "";

    /// <summary>Caveats.</summary>
    public string Note { get; init; } = "";

    /// <summary>False for a row that is listed for reference and never chosen.</summary>
    public bool Use { get; init; } = true;

    /// <summary>Writes a factor table that a recipe takes as it is.</summary>
    /// <param name="stream">Left open.</param>
    /// <param name="rows">In the order given.</param>
    /// <param name="withSet">Whether to add the column <c>set</c>.</param>
    public static void WriteCsv(Stream stream, IEnumerable<FactorRow> rows, bool withSet)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(rows);
        FactorCsv.Write(stream, rows, withSet);
    }
}

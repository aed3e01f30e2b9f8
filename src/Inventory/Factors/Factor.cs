using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Factors;

/// <summary>An emission factor with its value and unit as published: one row, or the mean of replicates.</summary>
internal sealed record Factor(Key Pattern, Pollutant Pollutant, Figure Value, Unit Unit, Origin Origin)
{
    public RowId Row { get; init; }

    /// <summary>The library set or the file that holds it.</summary>
    public string Set { get; init; } = "";

    /// <summary>The pollutant's name as published, which may say "NOx as NO".</summary>
    public string PublishedAs { get; init; } = Pollutant.Name;

    /// <summary>What the factor is per: the unit's denominator, on the stated basis.</summary>
    public Measure Per { get; init; } = Unit.Per;

    public Spread? Spread { get; init; }

    /// <summary>For a share of another pollutant: whether the spread already holds that pollutant's own.</summary>
    public bool SdIncludesParent { get; init; }

    public int? N { get; init; }

    public string Sample { get; init; } = "";

    public string Basis { get; init; } = "";

    public string Method { get; init; } = "";

    public string Rating { get; init; } = "";

    public string Country { get; init; } = "";

    public string Citation { get; init; } = "";

    public string Note { get; init; } = "";

    /// <summary>False for a row that is listed for reference and never chosen.</summary>
    public bool Use { get; init; } = true;

    /// <summary>The rows that this factor is the mean of; empty for a single row.</summary>
    public IReadOnlyList<Factor> Replicates { get; init; } = [];

    /// <summary>The factors that it was interpolated between, with what each adds to its value.</summary>
    public IReadOnlyList<Part<Factor>> Parts { get; init; } = [];

    /// <summary>The rows behind it.</summary>
    public IEnumerable<Factor> Rows
    {
        get
        {
            if (Parts.Count > 0)
                return Parts.SelectMany(part => part.Row.Rows);

            return Replicates.Count > 0 ? Replicates : [this];
        }
    }

    public bool IsFromLibrary => Row.Input is { IsLibrary: true };

    /// <summary>From the published unit to kg per base unit of <see cref="Per"/>, or per kg of the parent.</summary>
    public double Scale => Unit.Scale * Pollutants.ScaleOf(PublishedAs);

    /// <summary>The same row, converted to the unit and basis of another.</summary>
    public Factor On(Factor basis, double value) =>
        this with
        {
            Value = value,
            Unit = basis.Unit,
            Per = basis.Per,
            PublishedAs = basis.PublishedAs,
            Spread = Spread?.Times(value / Value.Value),
        };

    /// <summary>A factor in this one's unit, for a year between two others.</summary>
    public Factor Interpolated(Key pattern, IReadOnlyList<Part<Factor>> parts, string note) =>
        this with
        {
            Pattern = pattern,
            Value = parts.Sum(part => part.Amount),
            Parts = parts,
            Replicates = [],
            Spread = null,
            N = null,
            Citation = Wording.Joined("; ", Citation, note),
        };
}

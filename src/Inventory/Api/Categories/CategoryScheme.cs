namespace Inventory;

/// <summary>What sources are grouped by.</summary>
public enum CategoryScheme
{
    /// <summary>The inventory's own sectors.</summary>
    Sector,

    /// <summary>The codes of the IPCC 2006 Guidelines.</summary>
    Ipcc,

    /// <summary>The Nomenclature for Reporting of the Air Convention.</summary>
    Nfr,

    /// <summary>Its groups for gridded reporting.</summary>
    Gnfr,
}

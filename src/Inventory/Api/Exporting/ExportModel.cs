namespace Inventory;

/// <summary>The model that an export is for.</summary>
public enum ExportModel
{
    /// <summary>I/O API files, one a day.</summary>
    Cmaq,

    /// <summary>wrfchemi files.</summary>
    WrfChem,

    /// <summary>COARDS files for GEOS-Chem.</summary>
    Hemco,
}

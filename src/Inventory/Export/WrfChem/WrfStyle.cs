namespace Inventory.Export.WrfChem;

/// <summary>WRF-Chem's io_style_emissions.</summary>
internal enum WrfStyle
{
    /// <summary>One day in two files, which the model uses over and over.</summary>
    MeanDay = 1,

    /// <summary>A file for each day.</summary>
    Dated = 2,
}

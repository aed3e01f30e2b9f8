namespace Inventory.Formats.Tiff;

/// <summary>The keys by which a GeoTIFF states its coordinate system.</summary>
internal enum GeoKey
{
    ModelType = 1024,
    RasterType = 1025,
    GeographicType = 2048,
    Datum = 2050,
    PrimeMeridian = 2051,
    AngularUnits = 2054,
    Ellipsoid = 2056,
    SemiMajorAxis = 2057,
    SemiMinorAxis = 2058,
    ProjectedType = 3072,
    Projection = 3074,
    Method = 3075,
    LinearUnits = 3076,
    Parallel1 = 3078,
    Parallel2 = 3079,
    OriginLon = 3080,
    OriginLat = 3081,
    FalseEasting = 3082,
    FalseNorthing = 3083,
    FalseOriginLon = 3084,
    FalseOriginLat = 3085,
    FalseOriginEasting = 3086,
    FalseOriginNorthing = 3087,
    ScaleAtOrigin = 3092,
    VerticalLon = 3095,
}

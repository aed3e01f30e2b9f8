"""Writes rasters with GDAL and the netCDF library into the current folder, for RasterChecks.

Unless a file says otherwise it has 40 by 36 pixels of 0.25° from 100°E, 20°N,
and the pixel in column c and row r (from the south) holds (7c + 13r) mod 101.
Each file named same-* holds just that, stored in another way.
"""

from collections.abc import Sequence
from datetime import datetime
from typing import Any

import netCDF4
import numpy as np
from numpy.typing import ArrayLike, NDArray
from osgeo import gdal, osr

ROWS, COLUMNS = np.mgrid[0:36, 0:40]
VALUES = (7 * COLUMNS + 13 * ROWS) % 101
LON = 100.125 + 0.25 * np.arange(40)
LAT = 20.125 + 0.25 * np.arange(36)

NO_DATA = -9999
NORTH_UP = (100, 0.25, 0, 29, 0, -0.25)  # As GDAL's geotransform.
TILES = "TILED=YES BLOCKXSIZE=16 BLOCKYSIZE=16"
DAYS_IN_MONTHS = np.array([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])


def zeros_as(marker: float | np.float32) -> NDArray[Any]:
    return np.where(VALUES == 0, marker, VALUES)


def tiff(
    name: str,
    options: str = "",
    sample_type: str = "Float32",
    *,
    bands: Sequence[NDArray[Any]] = (VALUES,),
    epsg: int = 4326,
    transform: tuple[float, ...] = NORTH_UP,
    no_data: float | None = None,
) -> gdal.Dataset:
    """GDAL finishes the file when the last reference to the result is gone."""
    height, width = bands[0].shape
    gdal_type = gdal.GetDataTypeByName(sample_type)
    file = gdal.GetDriverByName("GTiff").Create(f"{name}.tif", width, height, len(bands), gdal_type, options.split())

    system = osr.SpatialReference()
    system.ImportFromEPSG(epsg)
    file.SetSpatialRef(system)
    file.SetGeoTransform(transform)

    is_north_up = transform[5] < 0
    for number, values in enumerate(bands, 1):
        band = file.GetRasterBand(number)
        if no_data is not None:
            band.SetNoDataValue(no_data)
        if len(bands) > 1:
            band.SetDescription(f"R&D {number}")
        band.WriteArray(values[::-1] if is_north_up else values)
    return file


def tiffs_of_each_type_and_compression() -> None:
    for order in ("LITTLE", "BIG"):
        for sample_type in ("Byte", "Int16", "UInt16", "Int32", "UInt32", "Int64", "UInt64", "Float32", "Float64"):
            name = f"same-{sample_type}-{order}"
            tiff(name, f"ENDIANNESS={order}", sample_type)
            tiff(f"{name}-lzw2", f"ENDIANNESS={order} COMPRESS=LZW PREDICTOR=2 BLOCKYSIZE=5", sample_type)
            tiff(f"{name}-big", f"ENDIANNESS={order} COMPRESS=DEFLATE BIGTIFF=YES {TILES}", sample_type)

    for sample_type in ("Float32", "Float64"):
        tiff(f"same-{sample_type}-deflate3", f"COMPRESS=DEFLATE PREDICTOR=3 {TILES}", sample_type)
    tiff("same-half", "NBITS=16")
    tiff("same-packbits", "COMPRESS=PACKBITS")
    tiff("same-plain-tiles", TILES)

    noise = np.random.default_rng(1).integers(0, 40, (200, 300)) ** 2 // 400
    noise.astype("u1").tofile("noise.bytes")
    tiff("noise", "COMPRESS=LZW BLOCKYSIZE=200", "Byte", bands=[noise])


def tiffs_placed_in_other_ways() -> None:
    tiff("same-south-up", "COMPRESS=LZW BLOCKYSIZE=7", transform=(100, 0.25, 0, 20, 0, 0.25))
    tiff("same-rounded", transform=(99.99999999, 0.2500000001, 0, 29.00000001, 0, -0.2499999999))
    tiff("same-point").SetMetadataItem("AREA_OR_POINT", "Point")


def tiffs_with_holes() -> None:
    tiff("same-no-data", sample_type="Int16", bands=[zeros_as(NO_DATA)], no_data=NO_DATA)
    tiff("same-lowest", bands=[zeros_as(np.finfo(np.float32).min)], no_data=-3.4e38)
    tiff("same-nan", bands=[zeros_as(np.nan)], no_data=np.nan)

    empty_in_the_west = np.where(COLUMNS < 16, NO_DATA, VALUES)
    tiff("sparse", f"SPARSE_OK=YES COMPRESS=LZW {TILES}", bands=[empty_in_the_west], no_data=NO_DATA)

    gdal.Translate("same-cog.tif", "same-nan.tif", format="COG")
    gdal.Translate("same-gdal.asc", "same-no-data.tif", format="AAIGrid")
    gdal.Translate("same-gdal.nc", "same-no-data.tif", format="netCDF")


def tiff_with_scale_and_offset() -> None:
    file = tiff("same-packed", sample_type="Int16", bands=[2 * (VALUES - 60)])
    band = file.GetRasterBand(1)
    band.SetScale(0.5)
    band.SetOffset(60)
    band.SetUnitType("kg")


def tiffs_of_three_bands() -> None:
    bands = [VALUES + 1, VALUES, VALUES + 2]
    tiff("bands-plain", "ENDIANNESS=BIG", bands=bands)
    tiff("bands-pixel2", "COMPRESS=LZW PREDICTOR=2", "Int16", bands=bands)
    tiff("bands-pixel3", f"COMPRESS=LZW PREDICTOR=3 {TILES}", bands=bands)
    tiff("bands-planes", f"COMPRESS=DEFLATE INTERLEAVE=BAND {TILES}", bands=bands)


def rasters_to_refuse() -> None:
    tiff("rotated", transform=(100, 0.25, 0.01, 29, 0.01, -0.25))
    tiff("jpeg", "COMPRESS=JPEG", "Byte")
    tiff("utm", epsg=32650, transform=(500000, 1000, 0, 4000000, 0, -1000))
    gdal.Translate("utm.asc", "utm.tif", format="AAIGrid")
    gdal.Translate("utm.nc", "utm.tif", format="netCDF")


def add(
    file: netCDF4.Dataset,
    name: str,
    sample_type: str,
    dimensions: str,
    values: ArrayLike,
    storage: dict[str, object] | None = None,
    **attributes: object,
) -> None:
    """Adds a variable, and those of its dimensions that are new. Time is unlimited."""
    for dimension, length in zip(dimensions.split(), np.shape(values)):
        if dimension not in file.dimensions:
            file.createDimension(dimension, None if dimension == "time" else length)

    variable = file.createVariable(name, sample_type, dimensions.split(), **(storage or {}))
    variable[:] = values
    variable.setncatts(attributes)


def netcdf(name: str, container: str = "NETCDF4", *, lon: ArrayLike = LON, lat: ArrayLike = LAT) -> netCDF4.Dataset:
    file = netCDF4.Dataset(f"{name}.nc", "w", format=container)
    add(file, "lon", "f4", "lon", lon, units="degrees_east")
    add(file, "lat", "f4", "lat", lat, units="degrees_north")
    return file


def netcdfs_of_each_container() -> None:
    turned_and_packed = 2 * (VALUES[::-1, ::-1].T - 60)
    for container in ("NETCDF3_CLASSIC", "NETCDF3_64BIT_OFFSET", "NETCDF3_64BIT_DATA", "NETCDF4_CLASSIC", "NETCDF4"):
        with netcdf(f"same-{container}", container) as file:
            add(file, "v", "f4", "time lat lon", [VALUES])
        with netcdf(f"same-{container}-turned", container, lon=LON[::-1], lat=LAT[::-1]) as file:
            add(file, "v", "i2", "lon lat", turned_and_packed, scale_factor=0.5, add_offset=60.0)


def netcdfs_of_each_type() -> None:
    """Zeros are stored as the type's default fill value, except in bytes."""
    for sample_type in ("i1", "u1", "i2", "u2", "i4", "u4", "i8", "u8", "f4", "f8"):
        values = VALUES[::-1].astype(sample_type)
        if values.itemsize > 1:
            values[values == 0] = netCDF4.default_fillvals[sample_type]

        for container in ("NETCDF4", "NETCDF3_64BIT_DATA"):
            with netcdf(f"same-{container}-{sample_type}", container, lat=LAT[::-1]) as file:
                add(file, "v", sample_type, "lat lon", values, {"zlib": True, "shuffle": True, "chunksizes": (16, 16)})


def netcdfs_with_attributes_to_heed() -> None:
    with netcdf("same-fill") as file:
        add(file, "v", "f8", "lat lon", zeros_as(NO_DATA), {"fill_value": NO_DATA})

    with netcdf("same-missing") as file:
        add(file, "v", "f4", "lat lon", zeros_as(1e20), missing_value=np.float32(1e20), cell_measures="area: area")
        add(file, "area", "f4", "lat lon", VALUES + 1)

    with netcdf("same-unsigned", "NETCDF3_CLASSIC") as file:
        add(file, "v", "i1", "lat lon", (2 * VALUES).astype("u1").view("i1"), _Unsigned="true", scale_factor=0.5)

    with netcdf("same-bounds", lon=LON - 0.1, lat=LAT[::-1] + 0.1) as file:
        add(file, "xb", "f4", "lon two", np.c_[LON - 0.125, LON + 0.125])
        add(file, "yb", "f4", "lat two", np.c_[LAT - 0.125, LAT + 0.125][::-1])
        file["lon"].bounds = "xb"
        file["lat"].bounds = "yb"
        add(file, "v", "f4", "lat lon", VALUES[::-1])


def netcdf_as_meic_lays_it_out() -> None:
    with netCDF4.Dataset("same-meic.nc", "w", format="NETCDF3_CLASSIC") as file:
        add(file, "x_range", "f8", "side", (100, 110))
        add(file, "y_range", "f8", "side", (20, 29))
        add(file, "spacing", "f8", "side", (0.25, 0.25))
        add(file, "dimension", "i4", "side", (40, 36))
        add(file, "z", "f4", "xysize", zeros_as(NO_DATA)[::-1].ravel(), nodata_value=float(NO_DATA))


def netcdf_of_ones(name: str, lon: ArrayLike, lat: ArrayLike) -> None:
    with netcdf(name, lon=lon, lat=lat) as file:
        add(file, "v", "f4", "lat lon", np.ones((np.size(lat), np.size(lon))), {"zlib": True})


def netcdfs_with_awkward_centres() -> None:
    netcdf_of_ones("tenth", lon=0.05 + 0.1 * np.arange(3600), lat=[-89.95, -89.85])
    netcdf_of_ones("kilometre", lon=73 + (np.arange(7560) + 0.5) / 120, lat=53 + (np.arange(3) + 0.5) / 120)
    netcdf_of_ones("geos", lon=-180 + 5 * np.arange(72), lat=[-89, *range(-86, 87, 4), 89])
    netcdf_of_ones("nodes", lon=[-180, -90, 0, 90, 180], lat=[90, 0, -90])
    netcdf_of_ones("jump", lon=[358.5, 359.5, 0.5], lat=[0, 1, 4])


def netcdf_as_ceds_lays_it_out() -> None:
    """Sector s (1 or 2, with the coordinate 10 or 20) in month m of year y holds VALUES × s × m × (y - 2014)."""
    days = np.tile(DAYS_IN_MONTHS, 2)
    ends = np.cumsum(days) + 365 * (2015 - 1750)
    starts = ends - days
    values = [[VALUES * sector * month * year for sector in (1, 2)] for year in (1, 2) for month in range(1, 13)]

    with netcdf("ceds", "NETCDF4_CLASSIC") as file:
        units = "days since 1750-01-01 0:0:0"
        add(file, "time", "f8", "time", starts + 15, units=units, calendar="365_day", bounds="time_bnds")
        add(file, "time_bnds", "f8", "time bound", np.c_[starts, ends])
        add(file, "sector", "i4", "sector", [10, 20])
        storage = {"zlib": True, "chunksizes": (5, 1, 20, 40)}
        add(file, "BC", "f4", "time sector lat lon", values, storage, units="kg m-2 s-1")


def netcdf_of_months(name: str, count: int) -> None:
    months = range(1, count + 1)
    units = "hours since 1-1-1 00:00:0.0"
    hours = [netCDF4.date2num(datetime(2016, month, 1), units, "standard") for month in months]

    with netcdf(name, "NETCDF3_CLASSIC") as file:
        add(file, "time", "f8", "time", hours, units=units)
        add(file, "BC", "f4", "time lat lon", [VALUES * month for month in months])
        add(file, "OC", "i2", "time lat lon", [VALUES] * count)


def netcdfs_of_each_time_step() -> None:
    netcdf_of_months("monthly", 12)
    netcdf_of_months("half-year", 6)

    with netcdf("yearly") as file:
        add(file, "time", "i4", "time", [0, 1, 2], units="years since 2013-07-01")
        add(file, "BC", "f4", "time lat lon", [VALUES * year for year in (1, 2, 3)])

    with netcdf("daily") as file:
        noons = np.arange(360) + 0.5
        add(file, "time", "f4", "time", noons, units="days since 2014-01-01T00:00:00Z", calendar="360_day")
        add(file, "BC", "u1", "time lat lon", [VALUES] * 360)


def main() -> None:
    gdal.UseExceptions()
    tiffs_of_each_type_and_compression()
    tiffs_placed_in_other_ways()
    tiffs_with_holes()
    tiff_with_scale_and_offset()
    tiffs_of_three_bands()
    rasters_to_refuse()

    netcdfs_of_each_container()
    netcdfs_of_each_type()
    netcdfs_with_attributes_to_heed()
    netcdf_as_meic_lays_it_out()
    netcdfs_with_awkward_centres()
    netcdf_as_ceds_lays_it_out()
    netcdfs_of_each_time_step()


if __name__ == "__main__":
    main()

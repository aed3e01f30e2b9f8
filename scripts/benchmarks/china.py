"""The workload of benchmarks/china, and generated fields to go with it."""

import numpy as np
from numpy.typing import NDArray
from osgeo import gdal, osr

from bench import CHINA_EXAMPLE, ROOT, Bench

RECIPE = ROOT / "benchmarks" / "china" / "inventory.toml"
GRIDDESC = RECIPE.with_name("GRIDDESC")
PROVINCES = CHINA_EXAMPLE / "provinces.geojson"
WEST, SOUTH, EAST, NORTH = 73, 18, 136, 54
LAMBERT = "grid.griddesc=GRIDDESC"
SECTORS = [f"sector-{number}" for number in range(10)]

gdal.UseExceptions()


def resolution(degrees: float) -> str:
    """The setting for cells of this size."""
    return f"grid.resolution={degrees}"


def shape(per_degree: int) -> tuple[int, int]:
    """The rows and columns of a raster that covers the workload."""
    return (NORTH - SOUTH) * per_degree, (EAST - WEST) * per_degree


def place(raster: gdal.Dataset, per_degree: int) -> None:
    """Lays a raster of that shape on the workload, with row 0 in the north."""
    raster.SetGeoTransform([WEST, 1 / per_degree, 0, NORTH, 0, -1 / per_degree])
    raster.SetProjection(osr.SRS_WKT_WGS84_LAT_LONG)


def field(per_degree: int) -> NDArray[np.float32]:
    """Smooth hills times lognormal noise, above zero everywhere, with row 0 in the south.

    It is seeded, and means nothing.
    """
    rows, columns = shape(per_degree)
    y, x = np.ogrid[0:rows, 0:columns]
    eastward_hills = (1.5 + np.sin(x / per_degree)).astype(np.float32)
    northward_hills = (1.5 + np.cos(0.7 * y / per_degree)).astype(np.float32)
    noise = np.exp(np.random.default_rng(1).standard_normal((rows, columns), dtype=np.float32))

    values: NDArray[np.float32] = eastward_hills * northward_hills * noise
    return values


def raster_proxy(bench: Bench) -> str:
    """Writes a tiled, deflated GeoTIFF of 1 km pixels, and gives the setting that makes it every sector's proxy."""
    path = bench.folder / "people.tif"
    per_degree = 6 if bench.dry else 120
    rows, columns = shape(per_degree)

    options = ["TILED=YES", "COMPRESS=DEFLATE", "ZLEVEL=1"]
    raster = gdal.GetDriverByName("GTiff").Create(str(path), columns, rows, 1, gdal.GDT_Float32, options)
    place(raster, per_degree)
    raster.GetRasterBand(1).WriteArray(field(per_degree)[::-1])
    raster.FlushCache()
    return f"proxies=[{{ sectors = {SECTORS}, file = '{path}' }}]"

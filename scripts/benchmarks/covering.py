"""The share of each cell that each province covers, compute only, at 0.01°."""

import importlib.util
import json

import numpy as np
from numpy.typing import NDArray
from osgeo import gdal, ogr

import china
from bench import Bench, Cost, Line, agree

EARTH_RADIUS_M = 6371000.0
WORK = "exact coverage at 0.01°, compute only"


def cell_m2_by_row(per_degree: int) -> NDArray[np.float64]:
    """From the north."""
    rows, _ = china.shape(per_degree)
    edges = np.radians(np.linspace(china.NORTH, china.SOUTH, rows + 1))
    areas: NDArray[np.float64] = -np.diff(np.sin(edges)) * np.radians(1 / per_degree) * EARTH_RADIUS_M**2
    return areas


def gdal_library(bench: Bench, per_degree: int, our_m2: dict[str, float]) -> Cost:
    rows, columns = china.shape(per_degree)
    provinces = ogr.GetDriverByName("Memory").CopyDataSource(ogr.Open(str(china.PROVINCES)), "")

    def rasterize() -> gdal.Dataset:
        raster = gdal.GetDriverByName("MEM").Create("", columns, rows, 1, gdal.GDT_Byte)
        china.place(raster, per_degree)
        gdal.RasterizeLayer(raster, [1], provinces.GetLayer(), burn_values=[1])
        return raster

    cost = bench.call(rasterize)
    cells_by_row = rasterize().ReadAsArray().sum(axis=1)
    agree(sum(our_m2.values()), float(cells_by_row @ cell_m2_by_row(per_degree)), 1e-3, "area")
    return cost


def gdal_program(bench: Bench, per_degree: int) -> Cost:
    rows, columns = china.shape(per_degree)
    options = ["-q", "-burn", 1, "-ot", "Byte", "-of", "MEM"]
    grid = ["-te", china.WEST, china.SOUTH, china.EAST, china.NORTH, "-ts", columns, rows]
    return bench.run("gdal_rasterize", *options, *grid, china.PROVINCES, "none")


def exactextract_library(bench: Bench, per_degree: int, our_m2: dict[str, float]) -> Cost:
    # Debian has no package of it, so it is used only where it happens to be installed.
    from exactextract import exact_extract
    from exactextract.raster import NumPyRasterSource

    _, columns = china.shape(per_degree)
    cell_m2 = np.repeat(cell_m2_by_row(per_degree)[:, None], columns, axis=1)
    areas = NumPyRasterSource(cell_m2, china.WEST, china.SOUTH, china.EAST, china.NORTH)
    provinces = json.loads(china.PROVINCES.read_text())["features"]

    cost = bench.call(lambda: exact_extract(areas, provinces, "sum"))
    for province, extracted in zip(provinces, exact_extract(areas, provinces, "sum")):
        agree(our_m2[province["properties"]["code"]], extracted["properties"]["sum"], 1e-4, "area")
    return cost


def against_rasterizers(bench: Bench) -> list[Line]:
    per_degree = 10 if bench.dry else 100
    probed = bench.probe("coverage", china.resolution(1 / per_degree))
    one_thread, two_threads = probed["seconds"]
    ours = f"{two_threads:.3g} s ({one_thread:.3g} s on one thread)"

    library = gdal_library(bench, per_degree, probed["m2"]).seconds
    program = gdal_program(bench, per_degree).seconds
    lines = [
        Line(
            work=WORK,
            ours=ours,
            peer=f"GDAL's rasterizer, not exact: {library:.3g} s; as `gdal_rasterize`: {program:.3g} s",
            result=f"{library / two_threads:.1f} and {program / two_threads:.0f} times as fast",
        )
    ]

    if importlib.util.find_spec("exactextract"):
        exact = exactextract_library(bench, per_degree, probed["m2"])
        lines.append(Line(WORK, ours, f"exactextract: {exact}", f"{exact.seconds / two_threads:.0f} times as fast"))
    return lines

"""Rasters onto other grids: as a proxy, and as someone else's inventory beside CDO."""

from pathlib import Path

import netCDF4
import numpy as np

import china
from bench import Bench, Line

RIM_DEGREES = 0.3

RECIPE = f"""\
format = 1
name = "regrid"
year = 2014
grid = {{ griddesc = '{china.GRIDDESC}' }}
gridded = [{{ file = "flux.nc", sector = "all", variables = {{ EC = "bc" }} }}]
output = {{ formats = ["netcdf"], by_sector = false }}
"""


def raster_proxy(bench: Bench) -> list[Line]:
    proxy = china.raster_proxy(bench)
    work = "`build` with a 1 km raster (33 million pixels) onto"
    return [
        Line(f"{work} 0.1°", str(bench.build(china.RECIPE, proxy, times=3))),
        Line(f"{work} 12 km Lambert", str(bench.build(china.RECIPE, proxy, china.LAMBERT, times=3))),
    ]


def write_flux(path: Path, per_degree: int) -> None:
    rows, columns = china.shape(per_degree)
    axes = [("lat", china.SOUTH, rows, "degrees_north"), ("lon", china.WEST, columns, "degrees_east")]
    with netCDF4.Dataset(path, "w", format="NETCDF3_64BIT_OFFSET") as file:
        for name, start, count, unit in axes:
            file.createDimension(name, count)
            axis = file.createVariable(name, "f8", (name,))
            axis.units = unit
            axis[:] = start + (np.arange(count) + 0.5) / per_degree

        flux = file.createVariable("bc", "f4", ("lat", "lon"))
        flux.units = "kg m-2 s-1"
        flux[:] = china.field(per_degree) * 1e-12


def largest_gap(our_path: Path, their_path: Path) -> float:
    """As a share of the largest cell.

    CDO gives a cell at the rim of the field the mean of its covered part, so only cells well within the field compare.
    """
    with netCDF4.Dataset(our_path) as ours, netCDF4.Dataset(their_path) as theirs:
        lon = ours["lon"][:]
        lat = ours["lat"][:]
        our_flux = ours["EC"][0]
        their_flux = theirs["bc"][:]

    within_lon = (lon > china.WEST + RIM_DEGREES) & (lon < china.EAST - RIM_DEGREES)
    within_lat = (lat > china.SOUTH + RIM_DEGREES) & (lat < china.NORTH - RIM_DEGREES)
    return float(np.abs(our_flux - their_flux)[within_lon & within_lat].max() / their_flux.max())


def against_cdo(bench: Bench) -> list[Line]:
    write_flux(bench.folder / "flux.nc", per_degree=2 if bench.dry else 20)
    recipe = bench.folder / "regrid.toml"
    recipe.write_text(RECIPE)

    ours = bench.build(recipe)
    cdo = bench.run("cdo", "-s", "-P", 2, "remapcon,out/grid.nc", "flux.nc", "cdo.nc")

    gap = largest_gap(bench.out / "grid.nc", bench.folder / "cdo.nc")
    if not gap < 1e-3:
        raise SystemExit(f"Inventory and CDO differ by {gap} of the largest cell.")

    return [
        Line(
            work="0.05° field to 12 km Lambert, whole process",
            ours=str(ours),
            peer=f"`cdo -P 2 remapcon`: {cdo}",
            result=f"{cdo.seconds / ours.seconds:.1f} times as fast; cells agree to {gap:.0e} of the largest",
        )
    ]

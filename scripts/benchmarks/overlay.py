"""The peer of a whole build. GeoPandas cuts the provinces by the cells, as emiproc does, and SciPy applies the weights.

Usage: overlay.py RESOLUTION. It saves the sum of the sectors as overlay.npy, and writes no Parquet.
"""

import sys

import geopandas
import numpy as np
import pandas
import scipy.sparse
from shapely.geometry import Polygon, box

import china

TONNES_PER_KT = 1000


def cell_outline(column: int, row: int, step: float) -> Polygon:
    return box(
        china.WEST + column * step,
        china.SOUTH + row * step,
        china.WEST + (column + 1) * step,
        china.SOUTH + (row + 1) * step,
    )


def area_weights(provinces: geopandas.GeoDataFrame, step: float) -> scipy.sparse.csr_matrix:
    """The share of each province, a column, that lies in each cell, a row."""
    columns = round((china.EAST - china.WEST) / step)
    rows = round((china.NORTH - china.SOUTH) / step)
    outlines = [cell_outline(column, row, step) for row in range(rows) for column in range(columns)]
    cells = geopandas.GeoDataFrame({"cell": range(len(outlines))}, crs=provinces.crs, geometry=outlines)

    parts = geopandas.overlay(provinces.assign(region=range(len(provinces))), cells, how="intersection")
    latitudes = china.SOUTH + (parts.cell // columns + 0.5) * step
    areas = parts.geometry.map(lambda part: part.area) * np.cos(np.radians(latitudes))
    shares = areas / areas.groupby(parts.region).transform("sum")
    return scipy.sparse.csr_matrix((shares, (parts.cell, parts.region)), (len(cells), len(provinces)))


def main(step: float) -> None:
    provinces = geopandas.read_file(china.PROVINCES)
    weights = area_weights(provinces, step)

    activity = pandas.read_csv(china.RECIPE.with_name("activity.csv"))
    kilotonnes = activity.pivot(index="region", columns="sector", values="value").loc[provinces.code]
    factors = pandas.read_csv(china.RECIPE.with_name("factors.csv"))

    maps = []
    for kg_per_tonne in factors.value:
        totals = (kilotonnes[sector].to_numpy() * TONNES_PER_KT * kg_per_tonne for sector in kilotonnes)
        maps.append(sum(weights @ kg for kg in totals))
    np.save("overlay.npy", maps)


if __name__ == "__main__":
    main(float(sys.argv[1]))

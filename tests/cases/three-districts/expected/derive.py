"""Prints totals.csv, grid.csv or balance.csv of this folder, without any of the engine's code.

Usage: derive.py FILE. The totals are written out as arithmetic, GEOS cuts the districts by the cells,
and areas on the sphere are in closed form.
"""

import csv
import json
import math
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from shapely.geometry import Point, box, shape

CASE = Path(__file__).resolve().parent.parent
RADIUS_M = 6_371_000
WEST, SOUTH = 100, 40
POLLUTANTS = ("EC", "PM2.5")

Shape = Any  # Debian's Shapely has no type annotations.
Table = Iterator[Sequence[object]]


class Cell(NamedTuple):
    column: int
    row: int

    def outline(self) -> Shape:
        return box(WEST + self.column, SOUTH + self.row, WEST + self.column + 1, SOUTH + self.row + 1)

    def holds(self, place: Shape) -> bool:
        """A place on an edge belongs to the cell east or north of it."""
        return self == (math.floor(place.x - WEST), math.floor(place.y - SOUTH))


class Source(NamedTuple):
    region: str
    sector: str
    fuel: str
    technology: str
    kg: dict[str, float | None]  # By pollutant; None is not estimated.


def coal(region: str, technology: str, tonnes: float) -> Source:
    """A tonne is 25 GJ, at 400 g PM2.5/GJ."""
    ec_kg_per_tonne = 2 if technology == "boiler" else 4
    return Source(
        region, "residential", "coal", technology, {"EC": tonnes * ec_kg_per_tonne, "PM2.5": tonnes * 25 * 0.4}
    )


def kiln(region: str, tonnes: float) -> Source:
    """EC is 40% of the 2 kg PM2.5/t."""
    return Source(region, "kilns", "wood", "", {"PM2.5": tonnes * 2, "EC": tonnes * 2 * 0.4})


CITY_TONNES = 500_000 / 25  # 500 TJ at 25 GJ/t.
SOURCES = [
    coal("UP", "simple", 100_000 * 0.25),
    coal("UP", "boiler", 100_000 * 0.75),
    coal("CT", "simple", CITY_TONNES * 0.25),
    coal("CT", "boiler", CITY_TONNES * 0.75),
    coal("CO", "simple", 40_000),
    Source("UP", "residential", "rice-straw", "", {"EC": 200_000 * 0.15 * 0.35, "PM2.5": None}),
    kiln("CO", 30_000),
    kiln("UP", 10_000),
]
CELLS = [Cell(column, row) for row in range(3) for column in range(4)]
DISTRICTS = {
    feature["properties"]["code"]: shape(feature["geometry"])
    for feature in json.loads((CASE / "districts.geojson").read_text())["features"]
}
VILLAGES = [
    (Point(float(row["lon"]), float(row["lat"])), float(row["population"]))
    for row in csv.DictReader((CASE / "villages.csv").read_text().splitlines())
]


def ring_m2(ring: Shape) -> float:
    """R² |∮ sin φ dλ|, along edges that are straight in longitude and latitude."""
    vertices = [(math.radians(lon), math.radians(lat)) for lon, lat in ring.coords]
    integral = 0.0
    for (lon0, lat0), (lon1, lat1) in zip(vertices, vertices[1:]):
        half_rise = (lat1 - lat0) / 2
        mean_sine = math.sin(lat0 + half_rise) * (math.sin(half_rise) / half_rise if half_rise else 1)
        integral += (lon1 - lon0) * mean_sine
    return RADIUS_M**2 * abs(integral)


def area_m2(figure: Shape) -> float:
    polygons = [part for part in getattr(figure, "geoms", [figure]) if part.area > 0]
    return sum(ring_m2(polygon.exterior) - sum(map(ring_m2, polygon.interiors)) for polygon in polygons)


def share(source: Source, cell: Cell) -> float:
    """Homes follow their district's villages. Kilns, and the homes of a district with no village, follow its area."""
    district = DISTRICTS[source.region]
    villages = [(place, people) for place, people in VILLAGES if district.contains(place)]
    if source.sector == "residential" and villages:
        return sum(people for place, people in villages if cell.holds(place)) / sum(people for _, people in villages)
    return area_m2(district.intersection(cell.outline())) / area_m2(district)


def gridded_kg(sources: list[Source], pollutant: str, cells: list[Cell]) -> float:
    return sum((source.kg[pollutant] or 0) * share(source, cell) for source in sources for cell in cells)


def totals() -> Table:
    yield "region", "year", "sector", "fuel", "technology", "pollutant", "emission_kg", "notation"
    for region, sector, fuel, technology, masses in SOURCES:
        for pollutant, kg in masses.items():
            yield region, 2014, sector, fuel, technology, pollutant, kg, "NE" if kg is None else ""


def grid() -> Table:
    yield "col", "row", "lon", "lat", "area_m2", *POLLUTANTS
    for cell in CELLS:
        centre = cell.outline().centroid
        masses = [gridded_kg(SOURCES, pollutant, [cell]) for pollutant in POLLUTANTS]
        yield *cell, centre.x, centre.y, area_m2(cell.outline()), *masses


def balance() -> Table:
    yield "sector", "pollutant", "total_kg", "gridded_kg", "outside_kg"
    for sector in ("kilns", "residential"):
        sources = [source for source in SOURCES if source.sector == sector]
        for pollutant in POLLUTANTS:
            total = sum(source.kg[pollutant] or 0 for source in sources)
            gridded = gridded_kg(sources, pollutant, CELLS)
            yield sector, pollutant, total, gridded, total - gridded


if __name__ == "__main__":
    tables = {"totals.csv": totals, "grid.csv": grid, "balance.csv": balance}
    csv.writer(sys.stdout, lineterminator="\n").writerows(tables[sys.argv[1]]())

"""Cost against the size of the tables: counties × 300 sources × 10 pollutants, all illustrative."""

import itertools
import json
import math
from pathlib import Path

from bench import Bench, Cost, Line, agree, read_csv

POLLUTANTS = "OC EC PM2.5 CO SO2 NOx NMVOC NH3 CO2 CH4".split()
SECTORS = 10
FUELS = 30
COUNTIES_IN_A_ROW = 60

RECIPE = """\
format = 1
name = "counties"
year = 2014
regions = { file = "counties.geojson", id = "code" }
activity = { files = ["activity.csv"] }
factors = { files = ["factors.csv"] }
grid = { bounds = [73, 18, 136, 54], resolution = 0.1 }
"""


def county_feature(county: int) -> dict[str, object]:
    """An ellipse of 100 sides."""
    row, column = divmod(county, COUNTIES_IN_A_ROW)
    lon = 73.5 + column
    lat = 18.4 + 0.7 * row
    angles = [vertex * math.pi / 50 for vertex in range(100)]
    ring = [[round(lon + 0.45 * math.cos(angle), 5), round(lat + 0.3 * math.sin(angle), 5)] for angle in angles]
    return {
        "type": "Feature",
        "properties": {"code": f"{county:05}"},
        "geometry": {"type": "Polygon", "coordinates": [ring + ring[:1]]},
    }


def grams_per_kg(fuel: int, pollutant: str) -> float:
    """PM2.5 is large enough to hold OC and EC."""
    return (fuel + 1) * (3 if pollutant == "PM2.5" else 1) / 8


def write_boundaries(path: Path, counties: int) -> None:
    features = [county_feature(county) for county in range(counties)]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))


def write_activity(path: Path, counties: int) -> float:
    """Gives the kg of EC that it should lead to."""
    ec_kg = 0.0
    with path.open("w") as table:
        table.write("region,year,sector,fuel,value,unit\n")
        for county, sector, fuel in itertools.product(range(counties), range(SECTORS), range(FUELS)):
            tonnes = 1 + (county * 7 + sector * 13 + fuel * 31) % 997
            table.write(f"{county:05},2014,s{sector},f{fuel},{tonnes},t\n")
            ec_kg += tonnes * grams_per_kg(fuel, "EC")
    return ec_kg


def write_factors(path: Path) -> None:
    with path.open("w") as table:
        table.write("fuel,pollutant,value,unit\n")
        for fuel, pollutant in itertools.product(range(FUELS), POLLUTANTS):
            table.write(f"f{fuel},{pollutant},{grams_per_kg(fuel, pollutant)},g/kg\n")


def build(bench: Bench, counties: int) -> Cost:
    write_boundaries(bench.folder / "counties.geojson", counties)
    expected_kg = write_activity(bench.folder / "activity.csv", counties)
    write_factors(bench.folder / "factors.csv")
    recipe = bench.folder / "counties.toml"
    recipe.write_text(RECIPE)

    cost = bench.build(recipe, times=3)

    balance = read_csv(bench.out / "balance.csv")
    gridded_kg = sum(float(line["gridded_kg"]) for line in balance if line["pollutant"] == "EC")
    agree(gridded_kg, expected_kg, 1e-9, "EC")
    return cost


def measure(bench: Bench) -> list[Line]:
    few = build(bench, 3 if bench.dry else 300)
    many = build(bench, 30 if bench.dry else 3000)
    return [
        Line(
            work="`build`, 3,000 counties × 300 sources × 10 pollutants",
            ours=str(many),
            peer=f"300 counties: {few}",
            result=f"{many.seconds / few.seconds:.1f} times the time",
        )
    ]

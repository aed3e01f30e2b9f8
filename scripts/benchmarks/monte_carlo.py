"""The peer of `uncertainty` on the China example, in NumPy. Each pollutant's factors share one normal draw.

Usage: monte_carlo.py STORE DRAWS. It prints each pollutant's national mean, sd and 95% interval.
It starts from the finished totals of the store, which spares it reading and checking the inputs.
"""

import math
import sqlite3
import statistics
import sys
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bench import CHINA_EXAMPLE, ROOT, read_csv

SDS_IN_95_PERCENT = 3.919928
ORGANIC_MATTER_PER_OC = 1.4

Pair = tuple[str, str]


class Total(NamedTuple):
    region: str
    sector: str
    fuel: str
    technology: str
    pollutant: str
    kg: float

    def sums(self) -> list[Pair]:
        """The regions and sectors that it counts in. A blank is all of them, and the nation comes first."""
        return [(region, sector) for region in ("", self.region) for sector in ("", self.sector)]


class FactorKey(NamedTuple):
    fuel: str
    technology: str  # Blank for any.
    pollutant: str


class Lognormal(NamedTuple):
    """The mean and sd of the logarithm of a factor over its value."""

    mu: float
    sigma: float


EXACT = Lognormal(0, 0)


def spreads_of_samples() -> dict[FactorKey, Lognormal]:
    samples = defaultdict(list)
    for row in read_csv(ROOT / "data" / "factors" / "sun2018.csv"):
        samples[FactorKey(row["fuel"], row["technology"], row["pollutant"])].append(float(row["value"]))

    spreads = {}
    for key, values in samples.items():
        if len(values) > 1:
            variation = statistics.stdev(values) / statistics.mean(values)
            sigma = math.sqrt(math.log(1 + variation**2))
            spreads[key] = Lognormal(-sigma * sigma / 2, sigma)
    return spreads


def spreads_of_intervals() -> dict[FactorKey, Lognormal]:
    spreads = {}
    for row in read_csv(CHINA_EXAMPLE / "co-pollutants.csv"):
        if row["low"]:
            low = float(row["low"]) / float(row["value"])
            high = float(row["high"]) / float(row["value"])
            key = FactorKey(row["fuel"], "", row["pollutant"])
            spreads[key] = Lognormal(math.log(low * high) / 2, math.log(high / low) / SDS_IN_95_PERCENT)
    return spreads


def read_totals(store: str) -> list[Total]:
    query = "SELECT region, sector, fuel, technology, pollutant, emission_kg FROM totals WHERE emission_kg IS NOT NULL"
    return [Total(*row) for row in sqlite3.connect(store).execute(query)]


def numbered(pairs: Iterable[Pair]) -> dict[Pair, int]:
    """In the order of their first appearance."""
    return {pair: number for number, pair in enumerate(dict.fromkeys(pairs))}


class Sampler:
    def __init__(self, totals: list[Total], draws: int) -> None:
        self.totals = totals
        self.draws = draws
        self.sums = numbered(pair for total in totals for pair in total.sums())
        self.stoves = numbered((total.fuel, total.technology) for total in totals)
        self.spreads = spreads_of_samples() | spreads_of_intervals()
        self.random = np.random.default_rng(1)

    def spread(self, fuel: str, technology: str, pollutant: str) -> Lognormal:
        for_any_technology = self.spreads.get(FactorKey(fuel, "", pollutant), EXACT)
        return self.spreads.get(FactorKey(fuel, technology, pollutant), for_any_technology)

    def sample(self, pollutant: str) -> NDArray[np.float64]:
        """Kilograms, with a row for each sum and a column for each draw."""
        central_kg = np.zeros((len(self.sums), len(self.stoves)))
        for total in self.totals:
            if total.pollutant == pollutant:
                rows = [self.sums[pair] for pair in total.sums()]
                central_kg[rows, self.stoves[total.fuel, total.technology]] += total.kg

        mu, sigma = np.array([self.spread(fuel, technology, pollutant) for fuel, technology in self.stoves]).T
        normal = self.random.standard_normal(self.draws)
        kg: NDArray[np.float64] = central_kg @ np.exp(mu[:, None] + sigma[:, None] * normal)
        return kg


def summarise(pollutant: str, kg: NDArray[np.float64]) -> None:
    """Works out the statistics of every sum, as `uncertainty` does, and prints the nation's."""
    low, high = np.percentile(kg, [2.5, 97.5], axis=1)
    print(pollutant, kg.mean(axis=1)[0], kg.std(axis=1, ddof=1)[0], low[0], high[0])


def main(store: str, draws: int) -> None:
    totals = read_totals(store)
    sampler = Sampler(totals, draws)

    carbon = {}
    for pollutant in sorted({total.pollutant for total in totals} - {"PM2.5"}):
        kg = sampler.sample(pollutant)
        summarise(pollutant, kg)
        if pollutant in ("EC", "OC"):
            carbon[pollutant] = kg

    summarise("PM2.5", carbon.pop("EC") + ORGANIC_MATTER_PER_OC * carbon.pop("OC"))


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))

"""Runs the cases named on the command line, or all. Use scripts/benchmark.sh, which first packages the program."""

import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

import builds
import counties
import covering
import exporting
import kernels
import regridding
import sampling
from bench import Bench, Line

CASES: dict[str, Callable[[Bench], list[Line]]] = {
    "coverage": covering.against_rasterizers,
    "kernel": kernels.against_scipy,
    "build": builds.against_geopandas,
    "parquet": builds.against_parquet_alone,
    "growth": builds.growth,
    "counties": counties.measure,
    "raster": regridding.raster_proxy,
    "regrid": regridding.against_cdo,
    "export": exporting.against_plain_writing,
    "uncertainty": sampling.against_numpy,
}


def main(arguments: list[str]) -> None:
    dry = "--dry" in arguments
    names = [argument for argument in arguments if argument != "--dry"] or list(CASES)
    unknown = set(names) - set(CASES)
    if unknown:
        raise SystemExit(f"No such case: {', '.join(unknown)}. Choose from: {', '.join(CASES)}.")

    print("| Work | Inventory | Beside it | Result |")
    print("|---|---|---|---|")
    for name in names:
        with tempfile.TemporaryDirectory(prefix="inventory-benchmark-") as folder:
            for line in CASES[name](Bench(Path(folder), dry)):
                print(f"| {line.work} | {line.ours} | {line.peer} | {line.result} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])

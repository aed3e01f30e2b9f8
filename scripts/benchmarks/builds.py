"""Whole builds of the China workload, from the start of the process to its end."""

import csv
import json
import shutil
import sys
from pathlib import Path

import netCDF4
import numpy as np

import china
from bench import Bench, Cost, Line, read_csv

SECONDS_IN_YEAR = 365 * 86400
OVERLAY = Path(__file__).with_name("overlay.py")


def against_geopandas(bench: Bench) -> list[Line]:
    proxy = china.raster_proxy(bench)
    lines = []
    for step in [1.0] if bench.dry else [0.1, 0.05]:
        resolution = china.resolution(step)
        ours = bench.build(china.RECIPE, resolution, times=9)
        peer = bench.run(sys.executable, "-W", "ignore", OVERLAY, step, times=1)
        compare_with_overlay(bench, step)
        by_raster = bench.build(china.RECIPE, resolution, proxy, times=3)

        lines += [
            Line(
                work=f"`build` to Parquet at {step}°, by area",
                ours=str(ours),
                peer=f"GeoPandas overlay: {peer}",
                result=f"{peer.seconds / ours.seconds:.0f} times as fast",
            ),
            Line(work="the same with a 1 km raster, not cached", ours=str(by_raster)),
        ]
    return lines


def compare_with_overlay(bench: Bench, step: float) -> None:
    """The peer's areas are planar within each cell, so its error grows with the cells."""
    bench.build(china.RECIPE, china.resolution(step), "output.formats=netcdf", "output.by_sector=false", times=1)
    with netCDF4.Dataset(bench.out / "grid.nc") as grid:
        our_kg = (grid["OC"][0] * grid["cell_area"][:]).ravel() * SECONDS_IN_YEAR

    their_kg = np.load(bench.folder / "overlay.npy")[0]
    if not np.abs(our_kg - their_kg).max() < 0.01 * step * our_kg.max():
        raise SystemExit("Inventory and GeoPandas give different cells.")


def build_afresh(bench: Bench, *settings: str, times: int = 3, threads: int = 2) -> Cost:
    """Into an empty folder, as the peer writes: removing gigabytes of old output is not the build's work."""

    def once() -> Cost:
        shutil.rmtree(bench.out, ignore_errors=True)
        return bench.build(china.RECIPE, *settings, times=1, threads=threads)

    return bench.median(once, times)


def against_parquet_alone(bench: Bench) -> list[Line]:
    resolution = china.resolution(0.5 if bench.dry else 0.01)
    proxy = china.raster_proxy(bench)
    return [parquet_line(bench, "by area", resolution), parquet_line(bench, "with a 1 km raster", resolution, proxy)]


def parquet_line(bench: Bench, name: str, *settings: str) -> Line:
    ours = build_afresh(bench, *settings)
    outputs = json.loads((bench.out / "run.json").read_text())["outputs"]
    gibibytes = sum(output["bytes"] for output in outputs) / 2**30
    shutil.rmtree(bench.out)

    alone = bench.median(lambda: Cost(bench.probe("parquet", *settings)["seconds"]), times=3)
    return Line(
        work=f"`build` at 0.01°, {name} ({gibibytes:.1f} GiB)",
        ours=str(ours),
        peer=f"Parquet.Net alone: {alone}",
        result=f"{ours.seconds / alone.seconds:.2f} times its time",
    )


def write_tenfold_sectors(path: Path) -> None:
    rows = read_csv(china.RECIPE.with_name("activity.csv"))
    with path.open("w") as table:
        writer = csv.DictWriter(table, list(rows[0]))
        writer.writeheader()
        writer.writerows(row | {"sector": f"{row['sector']}-{copy}"} for row in rows for copy in range(10))


def growth(bench: Bench) -> list[Line]:
    """Ten times the cells, and ten times the layers. The counties case has ten times the regions."""
    fine = china.resolution(0.5 if bench.dry else 0.01)
    coarse = china.resolution(1 if bench.dry else 1 / 32)
    tenfold = bench.folder / "many.csv"
    write_tenfold_sectors(tenfold)

    base = build_afresh(bench, fine, times=1)
    fewer_cells = build_afresh(bench, coarse)
    one_thread = build_afresh(bench, fine, times=1, threads=1)
    more_layers = build_afresh(bench, fine, f"activity.files='{tenfold}'", times=1)

    return [
        Line(
            work="ten times the cells: 0.01°, by area",
            ours=str(base),
            peer=f"1/32°: {fewer_cells}",
            result=f"{base.seconds / fewer_cells.seconds:.1f} times the time",
        ),
        Line(
            work="ten times the layers: 1,000 at 0.01°",
            ours=str(more_layers),
            peer=f"100 layers: {base}",
            result=f"{more_layers.seconds / base.seconds:.1f} times the time",
        ),
        Line(
            work="one thread at 0.01°",
            ours=str(one_thread),
            peer=f"two: {base}",
            result=f"two threads gain {one_thread.seconds / base.seconds:.2f} times",
        ),
    ]

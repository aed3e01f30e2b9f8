"""The Monte Carlo of the China example, beside the same calculation in NumPy."""

import sys
from pathlib import Path

from bench import CHINA_EXAMPLE, INVENTORY, Bench, Line, agree, read_csv

MONTE_CARLO = Path(__file__).with_name("monte_carlo.py")

# The two draw different numbers, and some factors have long tails.
TOLERANCE = 0.08


def compare_national_totals(our_table: Path, their_output: str) -> None:
    ours = {row["pollutant"]: row for row in read_csv(our_table) if row["region"] == row["sector"] == ""}
    for line in their_output.splitlines():
        pollutant, mean, _, low, high = line.split()
        for column, theirs in {"mean_kg": mean, "p2_5_kg": low, "p97_5_kg": high}.items():
            agree(float(ours[pollutant][column]), float(theirs), TOLERANCE, f"{column} of {pollutant}")


def against_numpy(bench: Bench) -> list[Line]:
    draws = 20_000 if bench.dry else 100_000
    bench.build(CHINA_EXAMPLE, "output.formats=[]", times=1)  # The peer reads its totals from the store.

    options = ["--draws", draws, "--out", "u", "--store", "store.db", "--threads", 2]
    ours = bench.run(INVENTORY, "uncertainty", CHINA_EXAMPLE, *options)
    peer = bench.run(sys.executable, MONTE_CARLO, "store.db", draws)
    compare_national_totals(bench.folder / "u" / "uncertainty.csv", peer.output)

    return [
        Line(
            work=f"`uncertainty`, {draws:,} draws on the China example, whole process",
            ours=str(ours),
            peer=f"NumPy: {peer}",
            result=f"{peer.seconds / ours.seconds:.1f} times as fast",
        )
    ]

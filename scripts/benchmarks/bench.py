"""What the cases share: running a program under a clock, and a line of the table."""

import csv
import json
import os
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
INVENTORY = ROOT / "artifacts" / "linux-x64" / "inventory"
PROBES = ROOT / "benchmarks" / "Inventory.Benchmarks" / "bin" / "Release" / "net10.0" / "Inventory.Benchmarks.dll"
CHINA_EXAMPLE = ROOT / "data" / "china-2014"


@dataclass(frozen=True)
class Cost:
    seconds: float
    mib: float = 0
    output: str = ""

    @staticmethod
    def median(costs: list["Cost"]) -> "Cost":
        """The median time, with the largest memory and the first output."""
        seconds = statistics.median(cost.seconds for cost in costs)
        return Cost(seconds, max(cost.mib for cost in costs), costs[0].output)

    def __str__(self) -> str:
        memory = f", {self.mib:,.0f} MiB" if self.mib else ""
        return f"{self.seconds:.3g} s{memory}"


@dataclass(frozen=True)
class Line:
    work: str
    ours: str
    peer: str = ""
    result: str = ""


@dataclass(frozen=True)
class Bench:
    """A scratch folder, and whether this is a dry run."""

    folder: Path
    dry: bool

    @property
    def out(self) -> Path:
        """Where `build` writes."""
        return self.folder / "out"

    def once(self, *command: object, env: dict[str, str] | None = None) -> Cost:
        """Wall time and peak resident memory of a whole process.

        GNU time starts it, so that our own memory is not counted as its.
        """
        with tempfile.NamedTemporaryFile("r") as peak_kib:
            timed_command = ["/usr/bin/time", "-f", "%M", "-o", peak_kib.name, *map(str, command)]
            environment = os.environ | (env or {})

            start = time.perf_counter()
            done = subprocess.run(timed_command, cwd=self.folder, capture_output=True, text=True, env=environment)
            seconds = time.perf_counter() - start

            if done.returncode != 0:
                raise SystemExit(f"{command} failed:\n{done.stdout}{done.stderr}")
            return Cost(seconds, int(peak_kib.read()) / 1024, done.stdout)

    def median(self, measure: Callable[[], Cost], times: int = 5) -> Cost:
        return Cost.median([measure() for _ in range(1 if self.dry else times)])

    def run(self, *command: object, times: int = 5) -> Cost:
        return self.median(lambda: self.once(*command), times)

    def call(self, work: Callable[[], object]) -> Cost:
        """The time of some work in this process."""

        def once() -> Cost:
            start = time.perf_counter()
            work()
            return Cost(time.perf_counter() - start)

        return self.median(once)

    def build(self, recipe: Path, *settings: str, times: int = 5, threads: int = 2) -> Cost:
        """With nothing cached. The store exists from the second time on, as it does in a yearly rerun."""
        options = ["--out", self.out.name, "--store", "store.db", "--threads", str(threads)]
        for setting in ("cache=false", *settings):
            options += ["--set", setting]
        return self.run(INVENTORY, "build", recipe, *options, times=times)

    def probe(self, name: str, *settings: str, env: dict[str, str] | None = None) -> dict[str, Any]:
        """A piece of the engine, timed inside its own process."""
        probed = self.once("dotnet", PROBES, "--probe", name, "cache=false", *settings, env=env)
        return dict(json.loads(probed.output))


def agree(ours: float, theirs: float, tolerance: float, what: str) -> None:
    if not abs(ours - theirs) <= tolerance * abs(theirs):
        raise SystemExit(f"{what}: Inventory gives {ours!r} and the peer {theirs!r}.")


def read_csv(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8") as table:
        return list(csv.DictReader(table))

"""A month of hourly CMAQ files, beside writing as many bytes."""

import shutil
from pathlib import Path

import china
from bench import CHINA_EXAMPLE, INVENTORY, Bench, Cost, Line


def export(bench: Bench, out: Path, days: int) -> Cost:
    shutil.rmtree(out, ignore_errors=True)
    what = ["--model", "cmaq", "--start", "2014-01-01", "--days", days, "--set", f"grid.griddesc='{china.GRIDDESC}'"]
    how = ["--out", out, "--store", "store.db", "--threads", 2]
    return bench.once(INVENTORY, "export", CHINA_EXAMPLE, *what, *how)


def write_zeros(bench: Bench, out: Path, days: int, mebibytes: int) -> Cost:
    shutil.rmtree(out)
    out.mkdir()
    one_day = f"dd if=/dev/zero of={out.name}/$day bs=1M count={mebibytes} status=none"
    return bench.once("sh", "-c", f"for day in $(seq {days}); do {one_day}; done")


def against_plain_writing(bench: Bench) -> list[Line]:
    out = bench.folder / "cmaq"
    days = 1 if bench.dry else 31

    # The two take turns, since the speed of the page cache drifts.
    exports = []
    plain_writes = []
    for _ in range(1 if bench.dry else 5):
        exports.append(export(bench, out, days))
        mebibytes = round((out / "emis_20140101.nc").stat().st_size / 2**20)
        plain_writes.append(write_zeros(bench, out, days, mebibytes))

    ours = Cost.median(exports)
    floor = Cost.median(plain_writes)
    return [
        Line(
            work=f"a month of hourly CMAQ files at 12 km ({days * mebibytes / 1024:.1f} GiB), each read back",
            ours=str(ours),
            peer=f"`dd`, the same bytes: {floor.seconds:.3g} s",
            result=f"{floor.seconds / ours.seconds:.2f} of its speed",
        )
    ]

"""The multiply-add of weights and totals, compute only, at 0.01°."""

import ctypes
from pathlib import Path

import numpy as np
import scipy.sparse
from numpy.typing import NDArray

import china
from bench import Bench, Cost, Line

GIGABYTES_PER_VALUE = 8e-9

# The parameters of mallopt, from glibc's malloc.h.
M_TRIM_THRESHOLD = -1
M_MMAP_MAX = -4

# Settings of the .NET runtime.
NO_INTRINSICS = {"DOTNET_EnableHWIntrinsic": "0"}
WIDE_VECTORS = {"DOTNET_MaxVectorTBitWidth": "512", "DOTNET_PreferredVectorBitWidth": "512"}
DOUBLES_IN_WIDE_VECTOR = 8


def read_weights(folder: Path) -> scipy.sparse.coo_matrix:
    """As the probe left them, with a row for each cell that has a weight and a column for each region."""
    cells = np.fromfile(folder / "cell.bin", np.int32)
    regions = np.fromfile(folder / "region.bin", np.int32)
    shares = np.fromfile(folder / "share.bin")
    _, rows = np.unique(cells, return_inverse=True)
    return scipy.sparse.coo_matrix((shares, (rows, regions)))


def read_first_layer(folder: Path) -> NDArray[np.float64]:
    return np.fromfile(folder / "layer.bin")


def scipy_at_its_best(bench: Bench, weights: scipy.sparse.coo_matrix, totals: NDArray[np.float64]) -> Cost:
    """With the better of its two layouts, and memory that is reused instead of being mapped afresh for each layer."""
    libc = ctypes.CDLL(None)
    libc.mallopt(M_MMAP_MAX, 0)
    libc.mallopt(M_TRIM_THRESHOLD, 2**30)

    def multiply(matrix: scipy.sparse.spmatrix) -> None:
        for kg in totals:
            matrix @ kg

    by_rows = weights.tocsr()
    by_columns = weights.tocsc()
    costs = [bench.call(lambda: multiply(by_rows)), bench.call(lambda: multiply(by_columns))]
    return min(costs, key=lambda cost: cost.seconds)


def variant_line(bench: Bench, name: str, settings: list[str], env: dict[str, str], layer: NDArray[np.float64]) -> Line:
    """The kernel with other instructions, which must give the same layer."""
    probed = bench.probe("kernel", *settings, env=env)
    if not np.array_equal(read_first_layer(bench.folder), layer):
        raise SystemExit(f"The cells differ {name}.")

    work = f"the same {name}"
    if env == WIDE_VECTORS and probed["lanes"] != DOUBLES_IN_WIDE_VECTOR:
        return Line(work, "not measured: this processor has no AVX-512")

    _, two_threads = probed["seconds"]
    return Line(work, f"{two_threads:.3g} s", result="the same bits")


def against_scipy(bench: Bench) -> list[Line]:
    settings = [china.resolution(0.1 if bench.dry else 0.01), china.raster_proxy(bench)]
    probed = bench.probe("kernel", *settings)
    one_thread, two_threads = probed["seconds"]
    _, copy_seconds = probed["copy_seconds"]
    rate = GIGABYTES_PER_VALUE * probed["values"] / two_threads
    copy_rate = GIGABYTES_PER_VALUE * probed["copied_values"] / copy_seconds

    layer = read_first_layer(bench.folder)
    weights = read_weights(bench.folder)
    cells, regions = weights.shape
    totals = np.fromfile(bench.folder / "kg.bin").reshape(-1, regions)
    if not np.allclose(weights @ totals[0], layer, rtol=1e-12, atol=0):
        raise SystemExit("Inventory and SciPy give different cells.")

    peer = scipy_at_its_best(bench, weights, totals)
    return [
        Line(
            work=f"weights × totals, {len(totals)} layers of {cells / 1e6:.1f} million cells, raster proxy",
            ours=f"{two_threads:.3g} s",
            peer=f"SciPy sparse: {peer}",
            result=f"{peer.seconds / two_threads:.1f} times as fast",
        ),
        Line(
            work="the same, as bytes produced",
            ours=f"{rate:.0f} GB/s",
            peer=f"copying memory: {copy_rate:.0f} GB/s",
            result=f"{100 * rate / copy_rate:.0f}% of it",
        ),
        Line(
            work="the same on one thread",
            ours=f"{one_thread:.3g} s",
            result=f"two threads gain {one_thread / two_threads:.2f} times",
        ),
        variant_line(bench, "with all intrinsics off", settings, NO_INTRINSICS, layer),
        variant_line(bench, "with 512-bit vectors", settings, WIDE_VECTORS, layer),
    ]

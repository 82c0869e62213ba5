"""Time whole commands, each in a process of its own. FD001 is used if ROBUST_REMAN_DATA holds it."""

import os
import subprocess
import sys
import tempfile
import time
import warnings
from functools import partial
from pathlib import Path

import numpy as np
import pyarrow as pa
from pyarrow.parquet import ParquetWriter
from timing import best_times, report

import robust_reman as rr

COMMAND = Path(sys.executable).with_name("robust-reman")


def run(*command: object, **environment: str) -> float:
    """Run a command, and return its peak memory in MB."""
    process = subprocess.Popen(
        list(map(str, command)),
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        env=os.environ | environment,
    )
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0, command
    return usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def write_fleet(path: Path, units: int) -> None:
    """In a process of its own, since a child's peak memory starts from its parent's."""
    fleet = f"robust_reman.simulate_fleet({units}, sensors=21).to_frame().drop(columns='failed')"
    run(sys.executable, "-c", f"import robust_reman; {fleet}.to_csv({str(path)!r}, index=False)")


def everyday(folder: Path) -> None:
    found = sorted(Path(os.environ.get("ROBUST_REMAN_DATA", folder)).glob("**/train_FD001.txt*"))
    data, name, options = (
        (found[0], "FD001", r"sep=r'\s+', header=None")
        if found
        else (folder / "fleet.csv", "a simulated file", "")
    )
    if not found:
        write_fleet(data, 100)
    run(COMMAND, "costs", "--out", folder / "costs.toml")
    plan = partial(run, COMMAND, "plan", data)
    failures = partial(plan, "--failed", "all", "--costs", folder / "costs.toml")
    reading = partial(
        run, sys.executable, "-c", f"import pandas, sklearn; pandas.read_csv({str(data)!r}, {options})"
    )
    report(f"plan on {name}: peak memory", min(plan(), plan()), unit=" MB")
    baseline, warm, failing = best_times(reading, plan, failures, rounds=5)
    report(
        "warm plan: time over importing pandas and scikit-learn and reading the file",
        warm / baseline,
    )
    report("plan with failures: time over the paper's plan", failing / warm)
    started = time.perf_counter()
    plan(NUMBA_CACHE_DIR=str(folder / "cold"))
    cold = time.perf_counter() - started
    report(f"first plan, which compiles ({cold - warm:.1f} s more): time over a warm one", cold / warm)
    report("--help", best_times(partial(run, COMMAND, "--help"))[0], unit=" s")


def large(folder: Path) -> None:
    small, big = folder / "small.csv", folder / "big.csv"
    write_fleet(small, 1_000)
    write_fleet(big, 10_000)
    report(
        "plan on two million readings of 21 sensors: peak memory",
        run(COMMAND, "plan", big),
        unit=" MB",
    )
    fewer, more = best_times(
        *(lambda path=path: rr.make_plan(rr.read_fleet(path)) for path in (small, big)), rounds=2
    )
    report("ten times the readings: time, without the start-up", more / fewer)


def write_history(path: Path, units: int = 500, readings: int = 100_000) -> None:
    """Three sensors read every ten minutes, with one value in a hundred wild."""
    rng, steps = np.random.default_rng(0), np.arange(readings)
    stamps = np.datetime64("2022-01-01", "ms") + steps * np.timedelta64(10, "m")
    sensors = dict.fromkeys(("vibration", "temperature", "pressure"), pa.float32())
    schema = pa.schema({"unit": pa.string(), "time": pa.timestamp("ms")} | sensors)
    with ParquetWriter(path, schema, use_dictionary=["unit"]) as file:
        for unit in range(units):
            wear = (steps / readings * rng.uniform(0.7, 1.3)) ** 2
            values = wear + 0.3 * rng.standard_normal((3, readings))
            values[rng.random(values.shape) < 0.01] = 9999
            names = pa.repeat(f"P{unit:03}", readings)
            file.write_table(pa.table([names, stamps, *values.astype(np.float32)], schema=schema))


def historian(folder: Path) -> None:
    write_history(path := folder / "history.parquet")
    peak = run(COMMAND, "plan", path, "--summarise", "day", "--out", folder / "history")
    report("plan on fifty million rows, summarised by day: peak memory", peak, unit=" MB")


if __name__ == "__main__":
    warnings.simplefilter("ignore", rr.DataWarning)
    with tempfile.TemporaryDirectory() as scratch:
        everyday(Path(scratch))
        historian(Path(scratch))
        large(Path(scratch))

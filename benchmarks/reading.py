"""Time the reader against pandas, and measure its memory. Each large read has a process of its own."""

import sys
import tempfile
import time
import warnings
from functools import partial
from pathlib import Path

import pandas as pd
from command_line import COMMAND, run, write_fleet, write_history
from timing import best_times, report

import robust_reman as rr

READ = "import sys, robust_reman as rr; rr.read_fleet(sys.argv[1], summarise={!r})"
ON_DASK = """
import resource, sys, distributed, robust_reman as rr
if __name__ == "__main__":
    options = dict(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None)
    with distributed.LocalCluster(**options) as cluster:
        rr.read_fleet(sys.argv[1], summarise="day", scheduler=cluster.scheduler_address)
        with cluster.get_client() as client:
            peaks = client.run(lambda: resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
    peak = max(*peaks.values(), resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
    open(sys.argv[2], "w").write(str(peak / (1e6 if sys.platform == "darwin" else 1e3)))
"""


def against_pandas(folder: Path) -> None:
    for units in (10, 100, 1_000):
        write_fleet(path := folder / f"{units}.csv", units)
        calls = partial(rr.read_fleet, path), partial(pd.read_csv, path)
        ours, theirs = best_times(*calls, clock=time.process_time)
        report(f"{200 * units:,} readings of 21 sensors: time over pandas.read_csv", ours / theirs)


def large(folder: Path) -> None:
    write_fleet(big := folder / "big.csv", 10_000)
    write_history(history := folder / "history.parquet")
    peak = run(sys.executable, "-c", READ.format(None), big)
    report("two million readings of 21 sensors: peak memory", peak, unit=" MB")
    peak = run(sys.executable, "-c", READ.format("day"), history)
    report("fifty million rows, summarised by day: peak memory", peak, unit=" MB")
    (script := folder / "on_dask.py").write_text(ON_DASK, encoding="utf-8")
    run(sys.executable, script, history, result := folder / "peak.txt")
    report(
        "the same on two Dask workers: the largest process",
        float(result.read_text(encoding="utf-8")),
        unit=" MB",
    )
    for path in (big, history):
        (seconds,) = best_times(partial(run, COMMAND, "inspect", path), rounds=2)
        report(f"inspect on {path.stat().st_size / 1e6:,.0f} MB of {path.suffix[1:]}", seconds, unit=" s")


if __name__ == "__main__":
    warnings.simplefilter("ignore", rr.DataWarning)
    with tempfile.TemporaryDirectory() as scratch:
        against_pandas(Path(scratch))
        large(Path(scratch))

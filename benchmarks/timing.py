"""Timing for the benchmarks. Every result is a ratio of two timings from one run."""

import time
from collections.abc import Callable


def best_times(
    *calls: Callable[[], object],
    seconds: float = 3.0,
    rounds: int = 3,
    clock: Callable[[], float] = time.perf_counter,
) -> list[float]:
    """The fastest run of each call. The calls take turns, so that a busy moment hits them alike."""
    best, started, done = [float("inf")] * len(calls), time.perf_counter(), 0
    while done < rounds or time.perf_counter() - started < seconds:
        for i, call in enumerate(calls):
            turn = time.perf_counter()
            while time.perf_counter() - turn < 0.02:
                before = clock()
                call()
                best[i] = min(best[i], clock() - before)
        done += 1
    return best


def report(what: str, measured: float, unit: str = "×") -> None:
    print(f"{what:<76}{measured:>9.2f}{unit}", flush=True)

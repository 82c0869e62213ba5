"""Time a warm default plan, with its validation and its choice of scale, against another checkout's.

Give the other checkout's folder as the argument. With none, the rival is a plan with a given radius, which
is not validated. Then time plans with treatments and inspections against one without.
"""

import os
import subprocess
import sys
import time
import warnings
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd
from timing import best_times, report

import robust_reman as rr
from robust_reman.planning import CostSheet

PROGRAM = """
import os, time, timeit, warnings
import robust_reman as rr
warnings.simplefilter("ignore")
fleet = rr.load_cmapss() if os.environ.get("ROBUST_REMAN_DATA") else rr.simulate_fleet()
costs = rr.Economics(1, 40, 0, 0.999, failure_cost=280, replacement_cost=120)
print(min(timeit.repeat(lambda: rr.make_plan(fleet, costs{}), timer=time.process_time, number=1, repeat=4)))
"""


def seconds(checkout: Path, options: str = "") -> float:
    alone = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"), "1")
    command = [sys.executable, "-c", PROGRAM.format(options)]
    done = subprocess.run(command, cwd=checkout, env=os.environ | alone, capture_output=True, check=True)
    return float(done.stdout)


def with_more(extra: str) -> float:
    """On 200 decks of two kinds, whose rating falls from 100 to 60."""
    rating = 100 - np.random.default_rng(0).gamma(3, [[0.6], [0.9]] * 100, (200, 40)).cumsum(axis=1)
    deck, year = np.nonzero(np.insert(rating[:, :-1], 0, 100, axis=1) > 60)
    table = pd.DataFrame({"deck": deck, "year": year, "rating": rating[deck, year], "kind": deck % 2})
    fleet = rr.read_fleet(table, failure_level=60, group="kind")
    plain = {"time_unit": "year", "interest_rate": 0.04, "reward": 0, "remanufacture_cost": 60}
    plain |= {"failure_cost": 300, "replacement_cost": 100}
    three = {f"by {by}": {"cost": by / 2, "between": [90 - by, 65], "improves_by": by} for by in (5, 10, 20)}
    more = {"treatments": three} if "treatments" in extra else {}
    sheets = plain, plain | more | ({"inspection_cost": 0.5} if "inspections" in extra else {})
    with warnings.catch_warnings(action="ignore"):
        plans = (partial(rr.make_plan, fleet, CostSheet(sheet)) for sheet in sheets)
        without, with_them = best_times(*plans, rounds=2, seconds=0, clock=time.process_time)
    return with_them / without


if __name__ == "__main__":
    here = Path(__file__).resolve().parents[1]
    name, rival = (
        (sys.argv[1], (Path(sys.argv[1]), ""))
        if sys.argv[1:]
        else ("a given radius", (here, ", radius=0.01"))
    )
    turns = [(seconds(here), seconds(*rival)) for _ in range(2)]
    ours, theirs = map(min, zip(*turns, strict=True))
    report(f"a default plan ({ours:.2f} s) over {name}", ours / theirs)
    for extra in ("treatments", "inspections", "treatments and inspections"):
        report(f"a plan with {extra} over one without", with_more(extra))

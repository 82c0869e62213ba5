"""Time whole plans with 200 states against the same plans with 20, in processor time on one thread.

Then weigh the file of a plan with many groups.
"""

import time
import warnings
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from timing import best_times, report

import robust_reman as rr
from robust_reman.base.progress import no_progress
from robust_reman.base.repetitions import one_thread
from robust_reman.base.workers import solver_threads
from robust_reman.planning.plan_files import to_json


def growth(what: str, fleet: rr.Fleet, economics: rr.Economics | None, **options: Any) -> None:
    plans = [partial(rr.make_plan, fleet, economics, states, **options) for states in (20, 200)]
    layers = len(plans[1]().solution.value)
    few, many = best_times(*plans, rounds=2, clock=time.process_time)
    report(f"200 states over 20: {what} ({layers} layers, {many:.1f} s)", many / few)


def many_groups() -> None:
    """The size of a plan with a hundred groups, from 100,000 lifetimes."""
    rng, site = np.random.default_rng(0), np.arange(100_000) % 100
    life, seen = 30 * (1 + site / 100) * rng.weibull(3, len(site)), rng.uniform(1, 80, len(site))
    lives = pd.DataFrame({"years": np.minimum(life, seen), "failed": life < seen, "site": site})
    plan = rr.make_plan(rr.read_fleet(lives, group="site"), rr.Economics(1, 8, 0, 0.99, 60, 20))
    report(f"the file of a plan with {len(plan.groups)} groups", len(to_json(plan)) / 1e6, unit=" MB")


def main() -> None:
    fleet = rr.simulate_fleet(100)
    usual = rr.Economics(1, 40, 0, 0.999, failure_cost=280, replacement_cost=120)
    endless = replace(usual, remanufacture_cost=1, discount=0.99999, replacement_cost=20_000)
    growth("the paper's costs", fleet, None)
    growth("failures", fleet, usual)
    growth("failures, 20 units", fleet.take(range(20)), usual)
    growth("nearly free remanufacture", fleet, endless)
    growth("the same, losing 0.5 % of life", fleet, endless, life_loss=0.005)
    growth("the life scale", fleet, usual, scale="life")
    growth("the life scale, nearly free remanufacture", fleet, endless, scale="life")
    growth("intervals", fleet, usual, ambiguity="interval")
    growth("Wasserstein", fleet, usual, ambiguity="wasserstein")
    growth("intervals, nearly free remanufacture", fleet, endless, ambiguity="interval")
    growth("Wasserstein, nearly free remanufacture", fleet, endless, ambiguity="wasserstein")
    growth("uneven gaps", fleet.keep(np.random.default_rng(0).random(len(fleet.time)) < 0.3), usual, every=1)


if __name__ == "__main__":
    warnings.simplefilter("ignore", rr.DataWarning)
    with no_progress(), one_thread(), solver_threads(1):
        main()
        many_groups()

"""Time the schedule and the budget against each other, the plan, and the size of the fleet."""

import time
import warnings
from collections.abc import Callable
from functools import partial

import numpy as np
import pandas as pd
from timing import best_times, report

import robust_reman as rr
from robust_reman.planning import CostSheet


def roads(segments: int) -> rr.Fleet:
    """Made-up segments of several lengths, with twelve yearly readings of ride quality."""
    rng = np.random.default_rng(segments)
    ride = rng.uniform(2.6, 4.2, (segments, 1)) - rng.gamma(2, 0.035, (segments, 12)).cumsum(axis=1)
    segment, year = np.indices(ride.shape).reshape(2, -1)
    miles = rng.lognormal(0, 0.5, segments)[segment]
    frame = pd.DataFrame({"segment": segment, "year": 2010 + year, "ride": ride.ravel(), "miles": miles})
    return rr.read_fleet(frame, unit="segment", failure_level=2, size="miles")


def under_a_cap() -> None:
    sheet = {"time_unit": "year", "interest_rate": 0.04, "reward": 0, "shop_time": 0, "replacement_time": 0}
    sheet |= {"remanufacture_cost": 60, "replacement_cost": 100, "poor_cost": 15}
    overlay = {"overlay": {"cost": 20, "between": [3.0, 2.0], "improves_to": 3.6}}
    small, large = roads(1_600), roads(16_000)
    plan = rr.make_plan(small, CostSheet(sheet | {"treatments": overlay}))
    calls = [
        partial(plan.budget, fleet, 20, cap=cap) for fleet, cap in ((small, 2e3), (large, 2e4), (large, None))
    ]
    calls[0]()
    few, many, free = best_times(*calls, rounds=2, clock=time.process_time)
    report("Twenty years for 16,000 road segments under a cap, over none", many / free)
    report("The same, over 1,600 segments", many / few)


def main() -> None:
    warnings.simplefilter("ignore", rr.DataWarning)
    costs = rr.Economics(1, 40, 0, 0.999, failure_cost=280, replacement_cost=120, shop_time=10)
    planning = partial(rr.make_plan, rr.simulate_fleet(12), costs)
    plan = planning()
    shops = [
        (rr.simulate_fleet(n, in_service=1, seed=1), bays) for n, bays in ((12, 1), (1_000, 5), (10_000, 50))
    ]
    dozen, thousand, large = (partial(plan.schedule, *shop) for shop in shops)
    budgets = [partial(plan.budget, fleet, 52) for fleet, _ in shops]
    dozen()
    budgets[0]()
    planned, scheduled = best_times(planning, dozen, clock=time.process_time)
    report("The jobs for 12 units, over making their plan", scheduled / planned)
    calls: list[Callable[[], object]] = [thousand, large, lambda: repr(large()), *budgets]
    calls.append(partial(budgets[2], bays=50))
    short, long, printed, few, many, most, in_bays = best_times(*calls, rounds=2, clock=time.process_time)
    report("The jobs for 10,000 units and 50 bays, over 1,000 and 5", long / short)
    report("A budget for 12 units, over making their plan", few / planned)
    report("A budget for 10,000 units, over their schedule as printed", most / printed)
    report("The same with 50 bays", in_bays / printed)
    report("A budget for 10,000 units, over their jobs alone", most / long)
    report("A budget for 10,000 units, over 1,000", most / many)
    under_a_cap()


if __name__ == "__main__":
    main()

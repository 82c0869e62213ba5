"""Advice and bays to a Schedule and a Budget."""

# The lists below are written by `make export`, from the cells marked `#| export`.

from typing import TYPE_CHECKING

from robust_reman.base.lazy import load_lazily

__all__ = ["Budget", "Caps", "Schedule", "best_rule", "booked_shop", "simulation_of"]

if TYPE_CHECKING:
    from .budgets import Budget
    from .caps import best_rule
    from .comparing import Caps
    from .nodes import simulation_of
    from .schedules import Schedule
    from .workload import booked_shop
else:
    __getattr__, __dir__ = load_lazily(
        __name__,
        budgets="Budget",
        caps="best_rule",
        comparing="Caps",
        nodes="simulation_of",
        schedules="Schedule",
        workload="booked_shop",
    )

"""Stage 1: tables, logs, lifetimes, C-MAPSS and the simulator, to a Fleet."""

# The lists below are written by `make export`, from the cells marked `#| export`.

from typing import TYPE_CHECKING

from robust_reman.base.lazy import load_lazily

__all__ = ["Fleet", "load_cmapss", "read_fleet", "simulate_fleet", "simulate_grades"]

if TYPE_CHECKING:
    from .cmapss import load_cmapss
    from .fleet import Fleet
    from .reading import read_fleet
    from .simulator import simulate_fleet, simulate_grades
else:
    __getattr__, __dir__ = load_lazily(
        __name__,
        cmapss="load_cmapss",
        fleet="Fleet",
        reading="read_fleet",
        simulator="simulate_fleet simulate_grades",
    )

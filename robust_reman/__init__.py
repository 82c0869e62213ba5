"""When to keep a wearing machine running, remanufacture it or scrap it."""

# Written by hand. Each name is loaded when first used, so that importing the package costs nothing.

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .backtesting import backtest
    from .cmapss import load_cmapss
    from .cost_sheets import read_costs
    from .economics import Economics, paper_economics
    from .errors import ConvergenceError, DataWarning, InputError
    from .fleet import Fleet
    from .interval_sets import IntervalSet
    from .kl_sets import KLSet
    from .planning import make_plan
    from .plans import Plan, load_plan
    from .reading import read_fleet
    from .simulator import simulate_fleet
    from .solver import Solution, evaluate_policy, solve
    from .wasserstein_sets import WassersteinSet

__all__ = [
    "ConvergenceError", "DataWarning", "Economics", "Fleet", "InputError", "IntervalSet", "KLSet", "Plan",
    "Solution", "WassersteinSet", "backtest", "evaluate_policy", "load_cmapss", "load_plan", "make_plan",
    "paper_economics", "read_costs", "read_fleet", "simulate_fleet", "solve",
]

_HOMES = {
    "backtesting": "backtest",
    "cmapss": "load_cmapss",
    "cost_sheets": "read_costs",
    "economics": "Economics paper_economics",
    "errors": "ConvergenceError DataWarning InputError",
    "fleet": "Fleet",
    "interval_sets": "IntervalSet",
    "kl_sets": "KLSet",
    "planning": "make_plan",
    "plans": "Plan load_plan",
    "reading": "read_fleet",
    "simulator": "simulate_fleet",
    "solver": "Solution evaluate_policy solve",
    "wasserstein_sets": "WassersteinSet",
}

if not TYPE_CHECKING:  # a type checker should not take every other name for valid

    def __getattr__(name: str) -> object:
        for module, names in _HOMES.items():
            if name in names.split():
                return getattr(import_module(f"{__name__}.{module}"), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return list(__all__)

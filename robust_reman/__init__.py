"""When to keep a wearing machine running, remanufacture it or scrap it."""

# Written by hand. Each name is loaded when first used, so that importing the package costs nothing.

from typing import TYPE_CHECKING

from . import old_paths
from .base.lazy import load_lazily

__all__ = [
    "ConvergenceError", "DataWarning", "Economics", "Fleet", "InputError", "Interpretation", "IntervalSet",
    "KLSet", "Plan",
    "Solution", "Treatment", "WassersteinSet", "backtest", "evaluate_policy", "load_cmapss", "load_plan", "make_plan",
    "paper_economics", "read_costs", "read_fleet", "simulate_fleet", "solve",
]

if TYPE_CHECKING:
    from .ambiguity import IntervalSet, KLSet, WassersteinSet
    from .backtesting import backtest
    from .base import ConvergenceError, DataWarning, InputError
    from .bellman import Economics, Solution, Treatment, evaluate_policy, paper_economics, solve
    from .data import Fleet, load_cmapss, read_fleet, simulate_fleet
    from .interpreting import Interpretation
    from .planning import Plan, load_plan, make_plan, read_costs
else:
    __getattr__, __dir__ = load_lazily(
        __name__,
        ambiguity="IntervalSet KLSet WassersteinSet",
        backtesting="backtest",
        base="ConvergenceError DataWarning InputError",
        bellman="Economics Solution Treatment evaluate_policy paper_economics solve",
        data="Fleet load_cmapss read_fleet simulate_fleet",
        interpreting="Interpretation",
        planning="Plan load_plan make_plan read_costs",
    )

old_paths.install()

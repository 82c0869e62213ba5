"""A cost sheet and a Fleet to a validated Plan, and its advice."""

# The lists below are written by `make export`, from the cells marked `#| export`.

from typing import TYPE_CHECKING

from robust_reman.base.lazy import load_lazily

__all__ = [
    "Backtest",
    "CostSheet",
    "Monitoring",
    "Plan",
    "Schedule",
    "Validation",
    "backtest",
    "load_plan",
    "make_plan",
    "read_costs",
]

if TYPE_CHECKING:
    from .cost_sheets import CostSheet, read_costs
    from .making import make_plan
    from .monitoring import Monitoring
    from .plans import Plan, load_plan
    from .validations import Validation
else:
    __getattr__, __dir__ = load_lazily(
        __name__,
        cost_sheets="CostSheet read_costs",
        making="make_plan",
        monitoring="Monitoring",
        plans="Plan load_plan",
        validations="Validation",
    )

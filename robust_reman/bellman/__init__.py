"""Stage 4: a set and the economics to a robust policy, and its guarantee."""

# The lists below are written by `make export`, from the cells marked `#| export`.

from typing import TYPE_CHECKING

from robust_reman.base.lazy import load_lazily

__all__ = [
    "Economics",
    "Promise",
    "RadiusChoice",
    "Solution",
    "Totals",
    "Treatment",
    "bellman_operator",
    "evaluate_policy",
    "interval_closed_form",
    "interval_dual",
    "kl_conic",
    "kl_dual",
    "make_promise",
    "paper_economics",
    "radius_by_reliability",
    "radius_by_validation",
    "solve",
    "totals",
    "value_iteration",
]

if TYPE_CHECKING:
    from .accounts import Totals, totals
    from .economics import Economics, paper_economics
    from .guarantee import Promise, make_promise
    from .operator import (
        bellman_operator,
        interval_closed_form,
        interval_dual,
        kl_conic,
        kl_dual,
        value_iteration,
    )
    from .radius import RadiusChoice, radius_by_reliability, radius_by_validation
    from .solver import Solution, evaluate_policy, solve
    from .treatments import Treatment
else:
    __getattr__, __dir__ = load_lazily(
        __name__,
        accounts="Totals totals",
        economics="Economics paper_economics",
        guarantee="Promise make_promise",
        operator="bellman_operator interval_closed_form interval_dual kl_conic kl_dual value_iteration",
        radius="RadiusChoice radius_by_reliability radius_by_validation",
        solver="Solution evaluate_policy solve",
        treatments="Treatment",
    )

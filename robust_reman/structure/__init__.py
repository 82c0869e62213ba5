"""Stage 5: which of the paper's premises and conclusions hold for a solution."""

# The lists below are written by `make export`, from the cells marked `#| export`.

from typing import TYPE_CHECKING

from robust_reman.base.lazy import load_lazily

__all__ = [
    "Check",
    "Checks",
    "ControlLimits",
    "Finding",
    "check_assumptions",
    "check_structure",
    "control_limits",
    "is_ifr",
    "wears_faster_with_k",
]

if TYPE_CHECKING:
    from .checks import Check, Checks, ControlLimits, Finding, control_limits
    from .premises import check_assumptions, is_ifr, wears_faster_with_k
    from .summary import check_structure
else:
    __getattr__, __dir__ = load_lazily(
        __name__,
        checks="Check Checks ControlLimits Finding control_limits",
        premises="check_assumptions is_ifr wears_faster_with_k",
        summary="check_structure",
    )

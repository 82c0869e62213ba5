"""Advice and bays to a Schedule and a Budget."""

# The lists below are written by `make export`, from the cells marked `#| export`.

from typing import TYPE_CHECKING

from robust_reman.base.lazy import load_lazily

__all__ = ["Budget", "Caps", "Schedule"]

if TYPE_CHECKING:
    from .budgets import Budget
    from .comparing import Caps
    from .schedules import Schedule
else:
    __getattr__, __dir__ = load_lazily(__name__, budgets="Budget", comparing="Caps", schedules="Schedule")

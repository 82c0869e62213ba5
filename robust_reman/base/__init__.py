"""Errors and notes, array checks, safe writing and seeded repetitions."""

# The lists below are written by `make export`, from the cells marked `#| export`.

from typing import TYPE_CHECKING

from robust_reman.base.lazy import load_lazily

__all__ = ["ConvergenceError", "DataWarning", "InputError", "Note"]

if TYPE_CHECKING:
    from .errors import ConvergenceError, InputError
    from .notes import DataWarning, Note
else:
    __getattr__, __dir__ = load_lazily(
        __name__, errors="ConvergenceError InputError", notes="DataWarning Note"
    )

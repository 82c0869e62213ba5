"""Stage 6: what a larger set does to the value and the policy."""

# The lists below are written by `make export`, from the cells marked `#| export`.

from typing import TYPE_CHECKING

from robust_reman.base.lazy import load_lazily

__all__ = ["check_sensitivity"]

if TYPE_CHECKING:
    from .nested_sets import check_sensitivity
else:
    __getattr__, __dir__ = load_lazily(__name__, nested_sets="check_sensitivity")

"""Stage 3: a chain and its counts to a set of plausible chains."""

# The lists below are written by `make export`, from the cells marked `#| export`.

from typing import TYPE_CHECKING

from robust_reman.base.lazy import load_lazily

__all__ = ["Evidence", "IntervalSet", "KLSet", "WassersteinSet", "ambiguity_set", "chi_square_radius"]

if TYPE_CHECKING:
    from .evidence import Evidence, ambiguity_set
    from .interval_sets import IntervalSet
    from .kl_sets import KLSet, chi_square_radius
    from .wasserstein_sets import WassersteinSet
else:
    __getattr__, __dir__ = load_lazily(
        __name__,
        evidence="Evidence ambiguity_set",
        interval_sets="IntervalSet",
        kl_sets="KLSet chi_square_radius",
        wasserstein_sets="WassersteinSet",
    )

"""Stage 7: the paper's studies, figures and claims."""

# The lists below are written by `make export`, from the cells marked `#| export`.

from typing import TYPE_CHECKING

from robust_reman.base.lazy import load_lazily

__all__ = ["Reproduction", "reproduce"]

if TYPE_CHECKING:
    from .reproduction import Reproduction, reproduce
else:
    __getattr__, __dir__ = load_lazily(__name__, reproduction="Reproduction reproduce")

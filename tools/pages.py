"""Which notebooks are pages of the site, and what a page holds."""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
NBS = ROOT / "nbs"
LINK = re.compile(r"(!?)\[((?:[^][]|\[[^][]*\])*)\]\(([^)\s]+)\)")  # the mark of a picture, label, target
ASIDE = "<!-- off the site -->"
Cell = dict[str, Any]


def contents() -> list[str]:
    """The pages in the sidebar, in order, from the top of the site."""
    return re.findall(
        r"[\w/]+\.(?:ipynb|qmd)$", (ROOT / "_quarto.yml").read_text(encoding="utf-8"), re.MULTILINE
    )


def written_pages() -> list[Path]:
    """The pages in the sidebar, but for those that are made from the docstrings."""
    return [NBS / name for name in contents() if not name.startswith("reference/api/")]


def cells_of(path: Path) -> list[Cell]:
    """A notebook's cells, each with its source as one string. A Markdown file is one cell."""
    text = path.read_text(encoding="utf-8")
    if path.suffix != ".ipynb":
        return [{"cell_type": "markdown", "source": text}]
    return [cell | {"source": "".join(cell["source"])} for cell in json.loads(text)["cells"]]


def with_asides(path: Path) -> Iterator[tuple[Cell, bool]]:
    """Each cell, and whether it is off the site: Markdown that opens with `ASIDE`, and the code under it."""
    aside = False
    for cell in cells_of(path):
        aside = cell["source"].startswith(ASIDE) if cell["cell_type"] == "markdown" else aside
        yield cell, aside or bool(re.search(r"^#\| hide", cell["source"], re.MULTILINE))


def prose(path: Path) -> str:
    """A page's Markdown, without its blocks of code."""
    text = "\n\n".join(cell["source"] for cell in cells_of(path) if cell["cell_type"] == "markdown")
    return re.sub(r"```.*?```", "", text, flags=re.DOTALL)


def downloads(page: Path) -> set[Path]:
    """The files that a page offers to its reader."""
    linked = {page.parent / target for image, _, target in LINK.findall(prose(page)) if not image}
    return {path for path in linked if path.suffix not in (".ipynb", ".qmd") and path.is_file()}

"""Check the links, captions and citations of every notebook and page. It needs no Quarto."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

from build_site import PROCESSED, prepare
from pages import LINK, NBS, ROOT, cells_of, prose, written_pages

SOURCES = NBS / "reference" / "data.qmd"


def anchors(path: Path) -> set[str]:
    headings = re.findall(r"^#+ (.*)", prose(path), re.MULTILINE)
    named = set(re.findall(r"\{#([\w.-]+)\}", "\n".join(headings)))
    return named | {re.sub(r"[^\w\s.-]", "", each).strip().lower().replace(" ", "-") for each in headings}


def citation_faults(pages: list[Path]) -> Iterator[str]:
    works = set(
        re.findall(r"^@\w+\{(\w+),", (NBS / "references.bib").read_text(encoding="utf-8"), re.MULTILINE)
    )
    cited = {page: set(re.findall(r"(?<!\w)@([A-Z]\w+\d{4})", prose(page))) for page in pages}
    for page, keys in cited.items():
        for key in sorted(keys - works):
            yield f"{page.relative_to(ROOT)} cites @{key}, which is not in nbs/references.bib."
    for key in sorted(works - cited[SOURCES]):
        yield f"{SOURCES.relative_to(ROOT)} does not say what @{key} is the source of."


def link_faults(page: Path) -> Iterator[str]:
    for image, label, target in LINK.findall(re.sub(r"`[^`]*`", "x", prose(page))):
        file, _, anchor = target.partition("#")
        linked = (page.parent / file).resolve() if file else page
        if linked.is_relative_to(NBS / "reference" / "api"):  # made when the site is built
            linked = PROCESSED / linked.relative_to(NBS)
        if not target.startswith("https://") and (
            not linked.exists() or (anchor and anchor not in anchors(linked))
        ):
            yield f"links to {target}, which does not exist"
        if image and not label:
            yield "has a picture with no alt text"


def notebook_faults(page: Path) -> Iterator[str]:
    cells = cells_of(page)
    if not re.fullmatch(r"# .+\n\n> .+", cells[0]["source"].strip()):
        yield "must open with a cell of its title and description alone. nbdev drops the rest"
    for cell in cells:
        source, outputs = cell["source"], [out["data"] for out in cell.get("outputs", ()) if "data" in out]
        described = "#| hide" in source or ("#| fig-cap:" in source and "#| fig-alt:" in source)
        if any("image/png" in out for out in outputs) and not described:
            yield "has a figure without a caption or alt text"
        if "#| fig-cap:" in source and len(outputs) != 1:
            yield "has a caption on a cell that does not show exactly one thing"
    for reference in re.findall(r"@(fig-[\w-]+)", prose(page)):
        if not any(f"#| label: {reference}" in cell["source"] for cell in cells):
            yield f"refers to @{reference}, which it does not define"


def faults() -> Iterator[str]:
    pages = [
        path
        for path in sorted(NBS.rglob("*"))
        if path.suffix in (".ipynb", ".qmd")
        and not {"tests", ".ipynb_checkpoints"} & set(path.relative_to(NBS).parts)
    ]
    yield from citation_faults(pages)
    for page in [*pages, ROOT / "README.md"]:
        found = [*link_faults(page), *(notebook_faults(page) if page.suffix == ".ipynb" else ())]
        if page not in written_pages() and (page.suffix == ".qmd"):
            found.append("is not in the sidebar of _quarto.yml")
        yield from (f"{page.relative_to(ROOT)} {fault}." for fault in found)


if __name__ == "__main__":
    prepare()
    sys.exit("\n".join(faults()) or 0)

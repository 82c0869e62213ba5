"""Build the site: the pages in the sidebar are prepared in _proc, and Quarto renders them into _docs.

With pages as arguments, renders only those. Any warning or broken link is a failure.

nbdev's own API listing runs every notebook, leaves out methods and spells type aliases out in full.
So the reference is made from the docstrings as written (api.py), and a chapter points there.
"""

import ast
import json
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import unquote

import yaml
from api import pointer, write_reference
from examples import is_example, shown
from fastcore.nbio import write_nb
from nbdev.frontmatter import FrontmatterProc
from nbdev.process import NBProcessor
from nbdev.processors import populate_language, strip_ansi
from pages import LINK, NBS, ROOT, Cell, contents, with_asides, written_pages

PROCESSED, SITE = ROOT / "_proc", ROOT / "_docs"


def footnoted(text: str, page: Path) -> str:
    """Markdown in which each link to a notebook off the site is a footnote that says where to find it."""
    pages, seen = written_pages(), set()

    def replace(link: re.Match[str]) -> str:
        target = (page.parent / link[3].partition("#")[0]).resolve()
        if target.suffix != ".ipynb" or target in pages or "://" in link[3]:
            return link[0]
        note = f"^[In the notebook `{target.relative_to(ROOT).as_posix()}`.]" * (target not in seen)
        seen.add(target)
        return link[2] + note

    return LINK.sub(replace, text)


def exported(source: str, module: str, top: str) -> str:
    """An exported cell as Markdown. Its source is folded, unless it says `#| exports` or `#| echo: true`."""
    code = re.sub(r"^#\|.*\n", "", source, flags=re.MULTILINE)
    named = [node for node in ast.parse(code).body if isinstance(node, ast.FunctionDef | ast.ClassDef)]
    if not named and re.match("import |from ", code):
        return ""
    opened = "#| exports" in source or "#| echo: true" in source
    public = [node for node in named if "#| exporti" not in source and not node.name.startswith("_")]
    names = ", ".join(f"<code>{node.name}</code>" for node in named[:4]) + " …" * (len(named) > 4)
    summary = (
        f"<summary>Source of {names or 'the constants'}, in <code>robust_reman.{module}</code></summary>"
    )
    block = f"```python\n{without_entries(code)}\n```"
    listing = f"<details class='source'{' open' * opened}>{summary}\n\n{block}\n\n</details>"
    return "\n".join([*(pointer(node, module.partition(".")[0], top) for node in public), listing])


def without_entries(code: str) -> str:
    """Source whose docstrings stop where their sections begin, since the API reference has those."""
    return re.sub(
        r'\n\n +(?:Parameters|Attributes|Returns|Examples)\n +-+\n.*?"""', '"""', code, flags=re.DOTALL
    )


def markdown(name: str, text: str) -> Cell:
    return {"cell_type": "markdown", "id": name, "metadata": {}, "source": text}


def displayed(cell: Cell) -> Cell:
    """A cell of code as its outputs, under the code if that is an example."""
    # An HTML output would make Quarto load scripts from the network.
    for output in cell["outputs"]:
        if html := "".join(output.get("data", {}).get("text/html", "")):
            output["data"] = {"text/markdown": [f"```{{=html}}\n{html}\n```"]}
    directives = re.findall(r"^#\| (?!echo|code-fold).*\n", cell["source"], re.MULTILINE)
    code = re.sub(r"^#\|.*\n", "", shown(cell["source"]), flags=re.MULTILINE) if is_example(cell) else ""
    return cell | {"source": "".join(directives) + (code or "#| echo: false\npass")}


def page_cells(page: Path) -> Iterator[Cell]:
    module, name = "", page.relative_to(NBS)
    for cell, hidden in with_asides(page):
        source = cell["source"]
        if hidden:
            continue
        if cell["cell_type"] != "code":
            yield cell | {"source": footnoted(source, page)}
        elif found := re.match(r"#\| default_exp ([\w.]+)", source):
            module = found[1]
        elif source.startswith("#| export"):
            if text := exported(source, module, top="../" * (len(name.parts) - 1)):
                yield markdown(cell["id"], text)
        elif cell["outputs"] or is_example(cell):
            yield displayed(cell)
    where = f"The notebook `nbs/{name.as_posix()}` has all the code behind this page, and its tests."
    yield markdown("notebook", f"::: notebook\n{where}\n:::")


def prepare() -> None:
    shutil.rmtree(PROCESSED, ignore_errors=True)
    shutil.copytree(
        NBS, PROCESSED, ignore=shutil.ignore_patterns("tests", ".*", "nbdev.yml", "*.ipynb", "*.qmd")
    )
    settings = yaml.safe_load((ROOT / "_quarto.yml").read_text(encoding="utf-8"))
    settings["project"]["render"] = contents()
    (PROCESSED / "_quarto.yml").write_text(yaml.safe_dump(settings, sort_keys=False), encoding="utf-8")
    for page in written_pages():
        path, text = PROCESSED / page.relative_to(NBS), page.read_text(encoding="utf-8")
        if page.suffix == ".qmd":
            path.write_text(footnoted(text, page), encoding="utf-8")
            continue
        path.write_text(json.dumps(json.loads(text) | {"cells": list(page_cells(page))}), encoding="utf-8")
        processor = NBProcessor(path, [FrontmatterProc, populate_language, strip_ansi], rm_directives=False)
        processor.process()
        write_nb(processor.nb, path)
    write_reference(NBS, PROCESSED / "reference" / "api")


def typeset(html: str) -> str:
    """Keep a number with its per cent sign, and a hat on its letter."""
    html = re.sub(
        r"(<(pre|code|script)\b.*?</\2>)|(?<=\d) %",
        lambda found: found[1] or "&nbsp;%",
        html,
        flags=re.DOTALL,
    )
    # Chromium drops a combining accent where no mathematics font is installed, and p̂ then looks like p.
    return html.replace(">\u0302</mo>", ">^</mo>")


def render(only: list[str]) -> list[str]:
    """Render the prepared pages, and return Quarto's complaints."""
    done = subprocess.run(["quarto", "render", *only], cwd=PROCESSED, capture_output=True, encoding="utf-8")
    if done.returncode:
        return [done.stderr]
    shutil.rmtree(SITE, ignore_errors=True)
    shutil.move(PROCESSED / "_docs", SITE)
    for path in SITE.rglob("*.html"):
        path.write_text(typeset(path.read_text(encoding="utf-8")), encoding="utf-8")
    return [line for line in done.stderr.splitlines() if "WARN" in line]


class Page(HTMLParser):
    """The ids of a rendered page, and what it links to and loads."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self.ids: set[str] = set()
        self.targets: list[tuple[str, str]] = []
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        found = {key: value or "" for key, value in attrs}
        self.ids.add(found.get("id", ""))
        if target := found.get("href") or found.get("src"):
            self.targets.append((tag, unquote(target)))


def rendered_faults(site: Path) -> Iterator[str]:
    pages = {path.resolve(): Page(path) for path in site.rglob("*.html")}
    for path, page in pages.items():
        for tag, target in page.targets:
            file, _, anchor = target.partition("#")
            linked = (path.parent / file).resolve() if file else path
            if re.match(r"(https?:)?//", target):
                if tag != "a":
                    yield f"{path.name} loads {target} from the network."
            elif not target.startswith("data:") and (
                not linked.exists() or (linked in pages and anchor not in pages[linked].ids)
            ):
                yield f"{path.name} links to {target}, which was not rendered."


if __name__ == "__main__":
    if not shutil.which("quarto"):
        sys.exit("Building the site needs Quarto: https://quarto.org/docs/get-started/")
    prepare()
    chosen = [Path(name).resolve().relative_to(NBS).as_posix() for name in sys.argv[1:]]
    if complaints := render(chosen) or ([] if chosen else list(rendered_faults(SITE))):
        sys.exit("\n".join(complaints))
    print(f"{len(list(SITE.rglob('*.html')))} pages are in _docs; open _docs/index.html.")

"""Build the site: nbdev prepares the pages in _proc, and Quarto renders them into _docs.

nbdev's own API listing runs every notebook, leaves out methods and spells type aliases out in full.
So the listing is made here from the source as written, and the source itself is folded beneath it.
"""

import ast
import json
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from api import api_index, listing
from fastcore.nbio import write_nb
from nbdev.frontmatter import FrontmatterProc
from nbdev.process import NBProcessor
from nbdev.processors import hide_, populate_language, strip_ansi

ROOT = Path(__file__).resolve().parents[1]
NBS, PROCESSED, SITE = ROOT / "nbs", ROOT / "_proc", ROOT / "_docs"


def exported(source: str, module: str) -> str:
    """An exported cell as Markdown. Its source is folded, unless it says `#| echo: true`."""
    directive, _, code = source.partition("\n")
    named = [node for node in ast.parse(code).body if isinstance(node, ast.FunctionDef | ast.ClassDef)]
    if code.startswith("#| echo: true"):
        return f"```python\n{code.partition(chr(10))[2]}\n```"
    if not named and re.match("import |from ", code):
        return ""
    entries = [] if "exporti" in directive else [listing(node, code.splitlines(), module) for node in named]
    names = ", ".join(f"<code>{node.name}</code>" for node in named[:4]) + " …" * (len(named) > 4)
    summary = f"<summary>Source {names or 'of constants'}, in <code>robust_reman.{module}</code></summary>"
    return "\n".join(
        [*entries, f"<details class='source'>{summary}\n\n```python\n{code}\n```\n", "</details>"]
    )


def page_cells(cells: list[dict[str, Any]], fold_figures: bool) -> Iterator[dict[str, Any]]:
    module = ""
    for cell in cells:
        source = "".join(cell["source"])
        if found := re.match(r"#\| default_exp ([\w.]+)", source):
            module = found[1]
        elif source.startswith("#| export"):
            if text := exported(source, module):
                yield {"cell_type": "markdown", "id": cell["id"], "metadata": {}, "source": text}
        else:
            # An HTML output would make Quarto load scripts from the network.
            for output in cell.get("outputs", ()):
                if html := "".join(output.get("data", {}).get("text/html", "")):
                    output["data"] = {"text/markdown": [f"```{{=html}}\n{html}\n```"]}
            plain_figure = "#| fig-cap" in source and "#| code-fold" not in source
            fold = "#| code-fold: true\n" * (fold_figures and plain_figure)
            yield cell | {"source": fold + source.replace("  # fmt: skip", "")}


def prepare() -> None:
    shutil.rmtree(PROCESSED, ignore_errors=True)
    shutil.copytree(NBS, PROCESSED, ignore=shutil.ignore_patterns("tests", ".*"))
    with (PROCESSED / "reference" / "api.qmd").open("a", encoding="utf-8") as index:
        index.write("\n" + api_index(NBS))
    for path in PROCESSED.rglob("*.ipynb"):
        notebook = json.loads(path.read_text(encoding="utf-8"))
        notebook["cells"] = list(page_cells(notebook["cells"], fold_figures=path.stem != "index"))
        path.write_text(json.dumps(notebook), encoding="utf-8")
        processor = NBProcessor(
            path, [FrontmatterProc, populate_language, strip_ansi, hide_], rm_directives=False
        )
        processor.process()
        write_nb(processor.nb, path)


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


def render() -> list[str]:
    """Render the prepared pages, and return Quarto's complaints."""
    done = subprocess.run(["quarto", "render"], cwd=PROCESSED, capture_output=True, text=True)
    if done.returncode:
        return [done.stderr]
    shutil.rmtree(SITE, ignore_errors=True)
    shutil.move(PROCESSED / "_docs", SITE)
    for path in SITE.rglob("*.html"):
        path.write_text(typeset(path.read_text(encoding="utf-8")), encoding="utf-8")
    return [line for line in done.stderr.splitlines() if "WARN" in line]


if __name__ == "__main__":
    if not shutil.which("quarto"):
        sys.exit("Building the site needs Quarto: https://quarto.org/docs/get-started/")
    prepare()
    if complaints := render():
        sys.exit("\n".join(complaints))
    print("The site is in _docs; open _docs/index.html.")

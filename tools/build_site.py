"""Build the site: nbdev prepares the pages in _proc, and Quarto renders them into _docs.

nbdev's own API listing runs every notebook, leaves out methods and spells type aliases out in full.
So the reference is made from the docstrings as written (api.py). A chapter points there, and folds away
its source and its checks.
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

from api import pointer, write_reference
from examples import only_tests, part
from fastcore.nbio import write_nb
from nbdev.frontmatter import FrontmatterProc
from nbdev.process import NBProcessor
from nbdev.processors import hide_, populate_language, strip_ansi

ROOT = Path(__file__).resolve().parents[1]
NBS, PROCESSED, SITE = ROOT / "nbs", ROOT / "_proc", ROOT / "_docs"


def folded(summary: str, code: str) -> str:
    return f"<details class='source'><summary>{summary}</summary>\n\n```python\n{code}\n```\n\n</details>"


def exported(source: str, module: str, top: str) -> str:
    """An exported cell as Markdown. Its source is folded, unless it says `#| echo: true`."""
    directive, _, code = source.partition("\n")
    named = [node for node in ast.parse(code).body if isinstance(node, ast.FunctionDef | ast.ClassDef)]
    if code.startswith("#| echo: true"):
        return f"```python\n{code.partition(chr(10))[2]}\n```"
    if not named and re.match("import |from ", code):
        return ""
    public = [node for node in named if "exporti" not in directive and not node.name.startswith("_")]
    names = ", ".join(f"<code>{node.name}</code>" for node in named[:4]) + " …" * (len(named) > 4)
    summary = f"Source {names or 'of constants'}, in <code>robust_reman.{module}</code>"
    return "\n".join(
        [*(pointer(node, module.partition(".")[0], top) for node in public), folded(summary, code)]
    )


def markdown(name: str, text: str) -> dict[str, Any]:
    return {"cell_type": "markdown", "id": name, "metadata": {}, "source": text}


def example(cell: dict[str, Any], fold_figures: bool) -> Iterator[dict[str, Any]]:
    """A cell of code as the call and what it gives, with its checks folded beneath."""
    source = "".join(cell["source"]).replace("  # fmt: skip", "")
    # An HTML output would make Quarto load scripts from the network.
    for output in cell["outputs"]:
        if html := "".join(output.get("data", {}).get("text/html", "")):
            output["data"] = {"text/markdown": [f"```{{=html}}\n{html}\n```"]}
    if fold_figures and "#| fig-cap" in source and "#| code-fold" not in source:
        source = "#| code-fold: true\n" + source
    if re.search(r"^#\| (hide|echo|code-fold)|^[%!]", source, re.MULTILINE):
        yield cell | {"source": source}
    elif only_tests(source, cell["outputs"]):
        yield markdown(cell["id"], folded("Check", source))
    else:
        shown, checks = part(source)
        yield cell | {"source": shown or source}
        if shown and checks:
            yield markdown(f"{cell['id']}-check", folded("Check", checks))


def page_cells(cells: list[dict[str, Any]], page: Path) -> Iterator[dict[str, Any]]:
    module = ""
    for cell in cells:
        source = "".join(cell["source"])
        if found := re.match(r"#\| default_exp ([\w.]+)", source):
            module = found[1]
        elif source.startswith("#| export"):
            if text := exported(source, module, top="../" * (len(page.parts) - 1)):
                yield markdown(cell["id"], text)
        elif cell["cell_type"] == "code":
            yield from example(cell, fold_figures=page.stem != "index")
        else:
            yield cell


def prepare() -> None:
    shutil.rmtree(PROCESSED, ignore_errors=True)
    shutil.copytree(NBS, PROCESSED, ignore=shutil.ignore_patterns("tests", ".*", "nbdev.yml"))
    shutil.copy(ROOT / "_quarto.yml", PROCESSED)
    write_reference(NBS, PROCESSED / "reference" / "api")
    for path in PROCESSED.rglob("*.ipynb"):
        notebook = json.loads(path.read_text(encoding="utf-8"))
        notebook["cells"] = list(page_cells(notebook["cells"], path.relative_to(PROCESSED)))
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
    done = subprocess.run(["quarto", "render"], cwd=PROCESSED, capture_output=True, encoding="utf-8")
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

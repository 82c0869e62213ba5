"""What the site shows of a notebook's code, and the test that this runs as it is copied.

One run serves the notebook and its page. What the page shows runs in a namespace of its own, with no public
data, in a folder that holds only the page's downloads. The rest of the notebook sees what the examples made,
but no name passes the other way, and no file from a hidden cell.
"""

import ast
import os
import re
import shutil
import textwrap
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import Any
from unittest.mock import patch

from pages import Cell, with_asides

HELPERS = ("refused", "warned", "quietly")
CATCHING = """try:
{}
except {} as error:
    print(f"{{type(error).__name__}}: {{error}}")"""


def is_check(node: ast.stmt) -> bool:
    """Whether a statement does nothing but test: an assertion, or a loop or condition of assertions."""
    if isinstance(node, ast.For | ast.If):
        return all(map(is_check, node.body + node.orelse))
    return isinstance(node, ast.Assert) or ast.unparse(node).startswith("np.testing.")


def helpers(node: ast.stmt) -> list[ast.Call]:
    """The test helpers that a statement is wrapped in. A reader needs only the call, and its message."""
    items = [item.context_expr for item in node.items] if isinstance(node, ast.With) else []
    calls = [each for each in items if isinstance(each, ast.Call) and ast.unparse(each.func) in HELPERS]
    return calls if len(calls) == len(items) else []


def is_example(cell: Cell) -> bool:
    """Whether the site shows the code of a cell, which is not hidden, as something to copy."""
    source = cell["source"]
    if re.search(r"^#\| (export|default_exp|echo: false|code-fold: true)", source, re.MULTILINE):
        return False
    if "#| fig-cap" in source:
        return bool(re.search(r"^#\| (code-fold: false|echo: true)", source, re.MULTILINE))
    nodes = [node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.stmt)]
    return bool(cell["outputs"]) or not any(map(is_check, nodes))


def shown(source: str) -> str:
    """An example as the site shows it: without its checks, and out of its helpers."""
    lines = source.replace("  # fmt: skip", "").splitlines()
    for node in reversed(ast.parse(source).body):
        span = slice(node.lineno - 1, node.end_lineno)
        if is_check(node):
            del lines[span]
        elif isinstance(node, ast.With) and (calls := helpers(node)):
            body = shown(textwrap.dedent("\n".join(lines[node.body[0].lineno - 1 : node.end_lineno])))
            if ast.unparse(calls[0].func) == "refused":
                kind = "Exception" if calls[0].args[1:] or calls[0].keywords else "ValueError"
                body = CATCHING.format(textwrap.indent(body, "    "), kind)
            lines[span] = [body]
    return "\n".join(lines).strip()


class Reader:
    """Someone who has installed the package, and copies a page's examples one after another."""

    def __init__(self, notebook: dict[str, Any]) -> None:
        self.notebook, self.folder = notebook, Path.cwd()
        self.names: dict[str, Any] = {"__name__": "__main__"}
        self.files = set(self.folder.iterdir())

    def copy(self, source: str) -> None:
        """Run an example, and its checks where they stand."""
        for node in ast.parse(source).body:
            self.run(node)
        self.carry_on(keep_files=True)

    def run(self, node: ast.stmt) -> None:
        code = compile(ast.Module([node], []), "<example>", "exec")
        if is_check(node):
            exec(code, self.notebook)
        elif isinstance(node, ast.With) and (calls := helpers(node)):
            with ExitStack() as stack:
                for call in calls:
                    stack.enter_context(eval(ast.unparse(call), self.notebook))
                for each in node.body:
                    self.run(each)
        else:
            before = dict(self.names)
            with patch.dict(os.environ):
                os.environ.pop("ROBUST_REMAN_DATA", None)
                try:
                    exec(code, self.names)
                except Exception as error:
                    error.add_note(f"This does not run as the site shows it:\n{ast.unparse(node)}")
                    raise
            bound = {
                each.id
                for each in ast.walk(node)
                if isinstance(each, ast.Name) and isinstance(each.ctx, ast.Store)
            }
            self.notebook |= {
                name: value
                for name, value in self.names.items()
                if name in bound or name not in before or before[name] is not value
            }

    def carry_on(self, keep_files: bool) -> None:
        """Go back to the reader's folder, and keep or remove what the last cell added to it."""
        os.chdir(self.folder)
        for path in () if keep_files else set(self.folder.iterdir()) - self.files:
            shutil.rmtree(path) if path.is_dir() else path.unlink()
        self.files = set(self.folder.iterdir())


def as_copied(page: Path) -> Iterator[str]:
    """The cells that run a page's notebook with a `Reader` at its examples."""
    yield f"import sys\nsys.path.append({str(Path(__file__).parent)!r})"
    yield "_reader = __import__('examples').Reader(globals())\ndel sys"
    for cell, hidden in with_asides(page):
        source = cell["source"]
        if cell["cell_type"] == "markdown":
            for block in re.findall(r"^```python\n(.*?)^```", source, re.DOTALL | re.MULTILINE):
                yield f"_reader.copy({block!r})"
        elif not hidden and is_example(cell):
            yield f"_reader.copy({source!r})"
        else:  # a cell that shows only its output may be a command, whose files the reader has too
            yield source
            yield f"_reader.carry_on(keep_files={not hidden})"

"""Check that the modules are what the notebooks export, and that the notebooks are clean and in order."""

import copy
import json
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from nbdev.clean import clean_nb

ROOT = Path(__file__).resolve().parents[1]


def stale_modules() -> Iterator[str]:
    """Export into an empty package, so that a module whose notebook is gone is noticed too."""
    with tempfile.TemporaryDirectory() as folder:
        fresh = Path(folder, "robust_reman")
        fresh.mkdir()
        shutil.copytree(ROOT / "nbs", Path(folder, "nbs"))
        shutil.copy(ROOT / "pyproject.toml", folder)
        shutil.copy(ROOT / "robust_reman" / "__init__.py", fresh)
        subprocess.run([Path(sys.executable).with_name("nbdev-export")], cwd=folder, check=True)
        exported, committed = (
            {p.name: p.read_bytes() for p in package.glob("*.py")}
            for package in (fresh, ROOT / "robust_reman")
        )
    for name in sorted(exported.keys() | committed.keys()):
        if exported.get(name) != committed.get(name):
            yield f"robust_reman/{name} is not what the notebooks export. Run `make export`, or delete it."


def untidy_notebooks() -> Iterator[str]:
    sources = {}
    for path in sorted((ROOT / "nbs").rglob("*.ipynb")):
        if ".ipynb_checkpoints" in path.parts:
            continue
        notebook = json.loads(path.read_text(encoding="utf-8"))
        code = [cell for cell in notebook["cells"] if cell["cell_type"] == "code"]
        cleaned = copy.deepcopy(notebook)
        clean_nb(cleaned)
        if cleaned["metadata"] != notebook["metadata"] or any(cell["execution_count"] for cell in code):
            yield f"{path.relative_to(ROOT)} is not clean. Run `make export`."
        if any(
            output.get("name") == "stderr" or output["output_type"] == "error"
            for cell in code
            for output in cell["outputs"]
        ):
            yield f"{path.relative_to(ROOT)} stores an error or a warning among its outputs."
        if path.parent.name == "nbs" and path.name[0].isdigit():
            sources[path.name] = "\n".join("".join(cell["source"]) for cell in code)

    homes = {
        module: name
        for name, source in sources.items()
        for module in re.findall(r"default_exp (\w+)", source)
    }
    for name, source in sources.items():
        for pair in re.findall(r"from robust_reman(?:\.(\w+) import| import (\w+))", source):
            if homes.get(module := "".join(pair), "~") >= name:
                yield f"nbs/{name} imports {module}, which does not come from a lower number."


if __name__ == "__main__":
    sys.exit("\n".join([*stale_modules(), *untidy_notebooks()]) or 0)

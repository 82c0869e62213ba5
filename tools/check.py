"""Run the project's checks: every notebook in a fresh kernel, then lint, types and the export check.

With notebooks as arguments, runs only those. `--save` stores their outputs, cleaned.
A page of the site runs in an empty folder, and its examples run as they are copied (see examples.py).
A notebook with a line `# needs: data` or `# needs: chromium` is skipped where that is missing.
When there are many, their kernels are forked (see kernels.py), except with `--save` or `--no-fork`.
"""

import argparse
import compileall
import io
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor, as_completed
from functools import partial
from pathlib import Path
from py_compile import PycInvalidationMode

import nbformat
from examples import as_copied
from kernels import CAN_FORK, ForkingManager
from nbclient import NotebookClient
from pages import ROOT, downloads, written_pages

COMMANDS = {
    "ruff check": ["-m", "ruff", "check", "."],
    "ruff format": ["-m", "ruff", "format", "--check", "."],
    "mypy": ["-m", "mypy"],
    "layers": ["-c", "from importlinter.cli import lint_imports_command; lint_imports_command()"],
    "imports match the requirements": ["tools/check_imports.py"],
    "modules match the notebooks": ["tools/check_exports.py"],
    "site pages": ["tools/check_site.py"],
}
Result = tuple[str, str, str]  # the check, its verdict, details


def available() -> set[str]:
    """What this machine offers of the things a notebook may need."""
    found = {
        "data": os.environ.get("ROBUST_REMAN_DATA"),
        "chromium": os.environ.get("CHROMIUM") or shutil.which("chromium"),
    }
    return {name for name, value in found.items() if value}


def run_notebook(path: Path, save: bool, fork: bool) -> Result:
    name = path.resolve().relative_to(ROOT).as_posix()
    on_site = path.resolve() in written_pages()
    if on_site and not save:
        notebook = nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, as_copied(path))))
    else:
        notebook = nbformat.read(path, as_version=4)
    source = "\n".join(cell.source for cell in notebook.cells)
    if missing := set(re.findall(r"^# needs: (\w+)", source, re.MULTILINE)) - available():
        return name, "skipped", f"(needs {', '.join(sorted(missing))})"
    client = NotebookClient(
        notebook,
        timeout=10_800 if os.environ.get("ROBUST_REMAN_FULL") else 1800,
        record_timing=False,
        store_widget_state=False,
        coalesce_streams=True,
        extra_arguments=["--log-level=ERROR"],
    )
    if fork:
        client.kernel_manager_class = ForkingManager
    started = time.monotonic()
    try:
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
            for file in downloads(path) if on_site else ():
                shutil.copy(file, folder)
            client.execute(cwd=folder if on_site else str(path.parent))
    except Exception as error:
        return name, "failed", "\n" + re.sub(r"\x1b\[[0-9;]*m", "", str(error))[-2500:]
    if save:
        from nbdev.clean import clean_nb

        for cell in notebook.cells:  # a line of progress, since wiped, shows only that the machine was slow
            for output in list(cell.get("outputs", ())):
                if output.get("name") == "stderr" and re.fullmatch(r"[^\n]*\r", output["text"]):
                    cell.outputs.remove(output)
        clean_nb(notebook, clear_all=path.parent.name == "tests")
        path.write_text(nbformat.writes(nbformat.from_dict(notebook)) + "\n", encoding="utf-8", newline="\n")
    return name, "passed", f"({time.monotonic() - started:.0f} s)"


def run_command(name: str) -> Result:
    done = subprocess.run(
        [sys.executable, *COMMANDS[name]], cwd=ROOT, capture_output=True, text=True, errors="replace"
    )
    return (name, "failed", f"\n{done.stdout}{done.stderr}") if done.returncode else (name, "passed", "")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("notebooks", nargs="*", type=Path)
    parser.add_argument("--save", action="store_true", help="store the outputs in the notebooks")
    parser.add_argument("--no-fork", action="store_true", help="start every kernel from nothing")
    options = parser.parse_args()
    if isinstance(sys.stdout, io.TextIOWrapper):  # a failure may quote what the console cannot show
        sys.stdout.reconfigure(errors="backslashreplace")
    notebooks = options.notebooks or sorted(
        path for path in (ROOT / "nbs").rglob("*.ipynb") if ".ipynb_checkpoints" not in path.parts
    )
    if not options.notebooks and not options.save:
        notebooks += [
            page
            for page in written_pages()
            if page.suffix == ".qmd" and "```python" in page.read_text(encoding="utf-8")
        ]
    notebooks.sort(key=lambda path: path.parent.name != "tests")  # the slow ones first
    fork = CAN_FORK and len(notebooks) > 8 and not options.save and not options.no_fork
    if fork:  # where Python may not write bytecode itself, every process would compile the package anew
        compileall.compile_dir(
            ROOT / "robust_reman", quiet=2, invalidation_mode=PycInvalidationMode.CHECKED_HASH
        )
    checks = [partial(run_notebook, path, options.save, fork) for path in notebooks]
    if not options.notebooks and not options.save:
        checks += [partial(run_command, name) for name in COMMANDS]

    os.environ["PATH"] = str(Path(sys.executable).parent) + os.pathsep + os.environ["PATH"]
    for threads in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"):  # the notebooks already take a core each
        os.environ.setdefault(threads, "1")
    verdicts = []
    with ProcessPoolExecutor(min(os.cpu_count() or 1, 8)) as pool:
        for future in as_completed([pool.submit(check) for check in checks]):
            name, verdict, details = future.result()
            print(f"{verdict:8}{name} {details}", flush=True)
            verdicts.append(verdict)
    passed, failed, skipped = map(verdicts.count, ("passed", "failed", "skipped"))
    print(f"{passed} passed, {failed} failed" + (f", {skipped} skipped" if skipped else ""))
    return 1 if failed or not passed or not notebooks else 0


if __name__ == "__main__":
    sys.exit(main())

"""Install the project into clean environments outside the checkout, and use it there.

`wheel`, `sdist` and `git` take no extra, and run the demo and the README's commands. `oldest` runs the
notebooks on the lower bounds. `git` and `oldest` install the last commit.
"""

import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from configparser import ConfigParser
from functools import partial
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def run_in(folder: Path, *command: object) -> None:
    """Run a command, and show its output only if it fails."""
    words, environment = (
        list(map(str, command)),
        os.environ | {"PYTHONPATH": "", "PYTHONDONTWRITEBYTECODE": ""},
    )
    done = subprocess.run(
        words, cwd=folder, env=environment, capture_output=True, text=True, errors="replace"
    )
    if done.returncode:
        sys.exit(f"{done.stdout}{done.stderr}{shlex.join(words)} ended with status {done.returncode}.")


def follow_the_readme(python: Path, folder: Path) -> None:
    """Run the demo, and then every example in the README on the demo's files."""
    run, program = partial(run_in, folder), python.with_name("robust-reman")
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    commands = re.findall(r"^robust-reman (.*)", readme, re.MULTILINE)
    programs = re.findall(r"```python\n(.*?)```", readme, re.DOTALL)
    assert commands and programs, "The README has no examples."
    run(program, "demo")
    for name in ("histories.csv", "in_service.csv"):
        shutil.copy(folder / "demo" / name, folder)
    for command in commands:
        briefly = ["--splits", "2"] if command.startswith("backtest") else []
        run(program, *shlex.split(command, comments=True), *briefly)
    for code in programs:
        run(python, "-c", code)


def check(route: str, folder: Path) -> None:
    run = partial(run_in, folder)
    if route in ("git", "oldest"):
        run("git", "clone", "--quiet", ROOT, "source")
    run(sys.executable, "-m", "venv", "env")
    python = folder / "env" / ("Scripts" if os.name == "nt" else "bin") / "python"
    if route == "oldest":
        config = ConfigParser()
        config.read(ROOT / "settings.ini", encoding="utf-8")
        needs = f"{config['DEFAULT']['requirements']} {config['extras']['cluster']}"
        pins = [f"{name}=={lowest}" for name, lowest in re.findall(r"(\S+)>=([\d.]+)", needs)]
        run(python, "-m", "pip", "install", "--quiet", "--editable", "source[test,cluster,notebooks]", *pins)
        run(python, "source/tools/check.py", *sorted((folder / "source" / "nbs").rglob("*.ipynb")))
        return
    if route == "git":
        package: object = f"git+{(folder / 'source').as_uri()}"
    else:
        run(sys.executable, "-m", "build", "--outdir", "dist", ROOT)  # the wheel is built from the sdist
        (package,) = (folder / "dist").glob("*.whl" if route == "wheel" else "*.tar.gz")
    run(python, "-m", "pip", "install", "--quiet", "--no-compile", package)
    run(
        python,
        "-c",
        "import importlib.util as u; assert not any(map(u.find_spec, ['nbdev', 'IPython', 'fastcore']))",
    )
    follow_the_readme(python, folder)


if __name__ == "__main__":
    for name in sys.argv[1:]:
        with tempfile.TemporaryDirectory() as scratch:
            check(name, Path(scratch))
        print(f"{name}: works")

"""Install the committed project into clean environments outside the checkout, and use it there.

`wheel`, `sdist` and `git` each run `robust-reman plan`. `oldest` runs the chapters on the lower bounds.
"""

import os
import re
import subprocess
import sys
import tempfile
from configparser import ConfigParser
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def check(route: str, folder: Path) -> None:
    def run(*command: object) -> None:
        subprocess.run(list(map(str, command)), cwd=folder, check=True, env=os.environ | {"PYTHONPATH": ""})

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
        run(sys.executable, "-m", "build", f"--{route}", "--outdir", "dist", "source")
        (package,) = (folder / "dist").iterdir()
    run(python, "-m", "pip", "install", "--quiet", package)
    run(
        python,
        "-c",
        "import importlib.util as u; assert not any(map(u.find_spec, ['nbdev', 'IPython', 'fastcore']))",
    )
    run(python.with_name("robust-reman"), "plan", "--out", "results")


if __name__ == "__main__":
    for name in sys.argv[1:]:
        with tempfile.TemporaryDirectory() as scratch:
            check(name, Path(scratch))
        print(f"{name}: works")

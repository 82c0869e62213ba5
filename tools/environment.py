"""Install the package into .venv, with the extras given (or `core` for none), unless that is done already.

This file must parse in any Python, so that one that is too old can be told so.
"""

import os
import re
import shutil
import subprocess
import sys

TOO_OLD = """robust_reman needs Python {needed} or later, and {program} is {found}.
Install a newer one and name it, as in: make demo PYTHON=python{needed}"""


def usable(python, needed):  # type: (str, tuple[int, ...]) -> bool
    """Whether an environment's Python starts, is new enough, and has pip."""
    probe = "import sys, pip; sys.exit(sys.version_info < {})".format(needed)
    return os.path.exists(python) and subprocess.call([python, "-c", probe], stderr=subprocess.PIPE) == 0


def main(extras):  # type: (str) -> None
    with open("settings.ini", "rb") as settings:
        oldest = re.findall(r"min_python = ([\d.]+)", settings.read().decode("utf-8"))[0]
    needed = tuple(map(int, oldest.split(".")))
    python = os.path.join(".venv", "Scripts\\python.exe" if os.name == "nt" else "bin/python")
    fresh = not usable(python, needed)
    if fresh:
        if sys.version_info < needed:
            sys.exit(TOO_OLD.format(needed=oldest, program=sys.executable, found=sys.version.split()[0]))
        stale = ["--clear"] if os.path.exists(".venv/pyvenv.cfg") else []
        if subprocess.call([sys.executable, "-m", "venv", ".venv"] + stale):
            sys.exit(1)
    stamp = ".venv/with-" + extras
    changed = max(map(os.path.getmtime, ["settings.ini", "setup.py", "pyproject.toml"]))
    if os.path.exists(stamp) and os.path.getmtime(stamp) >= changed:
        return
    print("Installing into .venv ...")
    package = "." if extras == "core" else ".[{}]".format(extras)
    if subprocess.call([python, "-m", "pip", "install", "--quiet", "--editable", package]):
        if fresh:  # so that another Python can be tried
            shutil.rmtree(".venv", ignore_errors=True)
        sys.exit("The installation failed. The README lists the Pythons that are known to work.")
    open(stamp, "wb").close()


if __name__ == "__main__":
    main(sys.argv[1])

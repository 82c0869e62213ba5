"""Hold the imports against the requirements in settings.ini, with deptry."""

import subprocess
import sys
import tempfile
from configparser import ConfigParser
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
TOOLS = [f"--known-first-party={path.stem}" for path in (ROOT / "tools").glob("*.py")]
SCOPES = {  # a folder, the extras that it may use, and deptry's options
    "robust_reman": ("cluster", []),
    "nbs": ("cluster notebooks", ["--ignore", "DEP002", "--extend-exclude", "nbs/tests"]),
    "nbs/tests": ("cluster notebooks test", ["--ignore", "DEP002", "--exclude", r"\.venv", *TOOLS]),
}


def check(folder: str, extras: str, options: list[str]) -> int:
    config = ConfigParser()
    config.read(ROOT / "settings.ini", encoding="utf-8")
    needs = [need for extra in extras.split() for need in config["extras"][extra].split()]
    with tempfile.TemporaryDirectory() as scratch:  # deptry cannot read settings.ini itself
        listed = Path(scratch, "requirements.txt")
        listed.write_text("\n".join([config["DEFAULT"]["requirements"], *needs]), encoding="utf-8")
        command = [sys.executable, "-m", "deptry", folder, "--no-ansi", "--known-first-party", "robust_reman"]
        command += ["--config", str(Path(scratch, "none.toml")), "--requirements-files", str(listed)]
        return subprocess.run([*command, *options], cwd=ROOT).returncode


if __name__ == "__main__":
    sys.exit(max(check(folder, *scope) for folder, scope in SCOPES.items()))

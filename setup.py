"""Build the package from `settings.ini`, the one source of its metadata."""

import re
from configparser import ConfigParser
from pathlib import Path

from setuptools import find_packages, setup


def for_an_index(readme: str) -> str:
    """The README for a page with no files beside it: local pictures go, and local links become paths."""
    local = r"\((?![a-z]+:|#)([^)\s]+)[^)]*\)"
    parts = re.split(r"(```.*?```)", readme, flags=re.DOTALL)
    for i in range(0, len(parts), 2):  # the odd parts are code
        parts[i] = re.sub(rf"!\[[^\]]*\]{local}\n*", "", parts[i])
        parts[i] = re.sub(rf"\[([^\]]*)\]{local}", r"\1 (`\2`)", parts[i])
    return "".join(parts)


config = ConfigParser()
config.read("settings.ini", encoding="utf-8")
settings = config.defaults()

setup(
    version=settings["version"],
    description=settings["description"],
    long_description=for_an_index(Path("README.md").read_text(encoding="utf-8")),
    long_description_content_type="text/markdown",
    keywords=settings["keywords"].split(),
    license=settings["license"],
    python_requires=">=" + settings["min_python"],
    packages=[*find_packages(include=["robust_reman*"]), "robust_reman.templates"],
    package_data={"robust_reman": ["py.typed", "templates/*"]},
    install_requires=settings["requirements"].strip().splitlines(),
    extras_require={name: needs.split() for name, needs in config["extras"].items() if name not in settings},
    entry_points={"console_scripts": settings["console_scripts"].split()},
)

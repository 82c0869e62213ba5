"""The API reference, from the docstrings in the notebooks: an index, and three pages."""

import ast
import json
import re
import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from numpydoc.docscrape import NumpyDocString, Parameter
from pages import contents

# Each page's sub-packages, in the order in which a reader needs them. One with public names must be here.
PAGES = {
    ("records", "API: records and fleets"): {
        "data": "Reading and simulating fleets",
        "interpreting": "How a file was read",
        "base": "Errors, warnings and notes",
    },
    ("plans", "API: plans, schedules and budgets"): {
        "planning": "Plans, cost sheets and monitoring",
        "scheduling": "Schedules and budgets",
        "backtesting": "Backtests",
        "reporting": "Reports and plots",
    },
    ("method", "API: the method"): {
        "states": "States and Markov chains",
        "ambiguity": "Ambiguity sets",
        "bellman": "Solvers and guarantees",
        "structure": "Control limits and their premises",
        "sensitivity": "Sensitivity to the set",
        "experiments": "The paper's study",
    },
}
PAGE_OF = {package: page for (page, _), packages in PAGES.items() for package in packages}
Node = ast.FunctionDef | ast.ClassDef


class Definition(NamedTuple):
    node: Node
    package: str
    page: str  # the notebook, from the top of the site
    public: bool


def definitions(nbs: Path) -> Iterator[Definition]:
    """Every function and class that the notebooks export."""
    for page in sorted(nbs.rglob("*.ipynb")):
        if {"tests", ".ipynb_checkpoints"} & set(page.relative_to(nbs).parts):
            continue
        package = ""
        for cell in json.loads(page.read_text(encoding="utf-8"))["cells"]:
            source = "".join(cell["source"])
            if found := re.match(r"#\| default_exp (\w+)", source):
                package = found[1]
            elif source.startswith("#| export"):
                for node in ast.parse(source).body:
                    if isinstance(node, Node) and not node.name.startswith("_"):
                        public = not source.startswith("#| exporti")
                        yield Definition(node, package, page.relative_to(nbs).as_posix(), public)


def docstring(node: Node) -> NumpyDocString:
    return NumpyDocString(ast.get_docstring(node) or "")


def summary(node: Node) -> str:
    return " ".join(docstring(node)["Summary"])


def arguments(node: Node) -> list[str] | None:
    """What a call takes, with defaults and without types. None for a class that users do not call."""
    if isinstance(node, ast.FunctionDef):
        bare = ast.parse(f"def _({ast.unparse(node.args)}): ...")
        for part in ast.walk(bare):
            if isinstance(part, ast.arg):
                part.annotation = None
        written = ast.unparse(bare).partition("(")[2].rpartition(")")[0]
        return [part for part in re.split(r", (?![^(]*\))", written) if part not in ("self", "cls", "")]
    for member in node.body:
        if isinstance(member, ast.FunctionDef) and member.name in ("__init__", "__new__"):
            return arguments(member)
    fields = [
        "*" if name == "_" else f"{name}={ast.unparse(field.value)}" if field.value else name
        for field in node.body
        if isinstance(field, ast.AnnAssign) and (name := ast.unparse(field.target))
    ]
    return fields if node.decorator_list and docstring(node)["Parameters"] else None


def call(name: str, node: Node) -> str:
    if (taken := arguments(node)) is None:
        return ""
    return textwrap.fill(f"{name}({', '.join(taken)})", 100, subsequent_indent="    ").replace("'", '"')


def item(entry: Parameter) -> str:
    """An argument, attribute or result, as an item of a definition list."""
    names = ", ".join(f"`{name.strip()}`" for name in entry.name.split(",") if name)
    kind = re.sub(r"([][*<>{}])", r"\\\1", entry.type)
    words = textwrap.indent("\n".join(entry.desc), "    ").strip()
    term = f"{names} [{kind}]{{.type}}" if kind else names
    return f"{term.strip()}\n:   {words}\n" if words else f"{term.strip()}\n"


def methods(node: Node, properties: bool = False) -> list[ast.FunctionDef]:
    return [
        member
        for member in (node.body if isinstance(node, ast.ClassDef) else ())
        if isinstance(member, ast.FunctionDef)
        and not member.name.startswith("_")
        and any("property" in ast.unparse(each) for each in member.decorator_list) == properties
    ]


def described(node: Node) -> Iterator[str]:
    """A docstring as Markdown. A class's properties join its attributes."""
    doc = docstring(node)
    yield summary(node)
    yield "\n".join(doc["Extended Summary"])
    listed = {name.strip() for entry in doc["Attributes"] for name in entry.name.split(",")}
    doc["Attributes"] = doc["Attributes"] + [
        Parameter(member.name, "", words.splitlines())
        for member in methods(node, properties=True)
        if (words := ast.get_docstring(member)) and member.name not in listed
    ]
    for section in ("Parameters", "Attributes", "Returns", "Raises"):
        if doc[section]:
            yield f"[{section}]{{.section-name}}"
            yield from map(item, doc[section])
    if doc["Examples"]:
        yield "[Example]{.section-name}\n\n```python\n" + "\n".join(doc["Examples"]) + "\n```"


def ancestors(node: Node, classes: dict[str, Definition]) -> list[Definition]:
    """The package's own classes from which this one has methods."""
    names = [ast.unparse(base).partition("[")[0] for base in getattr(node, "bases", ())]
    bases = [classes[name] for name in names if name in classes]
    return [each for base in bases for each in (base, *ancestors(base.node, classes)) if methods(each.node)]


def entry(own: Definition, bases: list[Definition]) -> Iterator[str]:
    name = own.node.name
    yield f"### {name} {{#{name}}}"
    if own.public:
        taken = next(filter(None, (call(name, each.node) for each in (own, *bases))), "")
        code = f"from robust_reman.{own.package} import {name}\n\n{taken}"
        yield f"```python\n{code.strip()}\n```"
    yield from described(own.node)
    links = " and ".join(f"[`{base.node.name}`](#{base.node.name})" for base in bases)
    source = f"[How it works](../../{own.page})." if own.page in contents() else f"Source: `nbs/{own.page}`."
    yield f"It has the methods of {links}. " * bool(bases) + source
    inherited = {member.name for base in bases for member in methods(base.node)}
    for member in methods(own.node):
        if member.name not in inherited or docstring(member)["Parameters"]:
            title = f"{name}.{member.name}"
            yield f"#### {title} {{#{title}}}\n\n```python\n{call(member.name, member)}\n```"
            yield from described(member)


def section(members: list[Definition]) -> Iterator[str]:
    """The entries of one sub-package: its public names, and the classes from which they have methods."""
    classes = {each.node.name: each for each in members if isinstance(each.node, ast.ClassDef)}
    public = [each for each in members if each.public]
    bases = [base for each in public for base in ancestors(each.node, classes)]
    for each in dict.fromkeys(public + bases):
        yield from entry(each, ancestors(each.node, classes))


def write_reference(nbs: Path, out: Path) -> None:
    """Write the pages to the folder `out`, and list their names on the page beside it."""
    everything, index = list(definitions(nbs)), []
    if lacking := {each.package for each in everything if each.public} - PAGE_OF.keys():
        raise SystemExit(f"Give {', '.join(lacking)} a title in PAGES, in tools/api.py.")
    out.mkdir()
    for (page, heading), packages in PAGES.items():
        parts = [
            f'---\ntitle: "{heading}"\nfrom: markdown-smart\ntoc-depth: 4\ngrid: {{margin-width: 250px}}\n---'
        ]
        for package, title in packages.items():
            members = [each for each in everything if each.package == package]
            parts += [f"## {title}", *section(members)]
            index += [f"\n## {title}\n", f"| `robust_reman.{package}` | |", "|---|---|"]
            for node in (each.node for each in members if each.public):
                index.append(f"| [`{node.name}`]({out.name}/{page}.qmd#{node.name}) | {summary(node)} |")
        (out / f"{page}.qmd").write_text("\n\n".join(filter(None, parts)) + "\n", encoding="utf-8")
    with out.with_suffix(".qmd").open("a", encoding="utf-8") as listing:
        listing.write("\n".join(index) + "\n")


def pointer(node: Node, package: str, top: str) -> str:
    """What a chapter shows of a public name: its first sentence, and the way to the rest."""
    link = f"[`{node.name}`]({top}reference/api/{PAGE_OF[package]}.qmd#{node.name})"
    return f"::: api\n{link}: {summary(node)}\n:::\n"

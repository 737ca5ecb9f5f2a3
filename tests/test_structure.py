"""What the layers contracts in pyproject.toml cannot say."""

import ast
import re
import sys
from graphlib import TopologicalSorter

from tests.support.tools import ROOT, run

SOURCES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for package in ("mdc", "tui")
    for path in (ROOT / package).rglob("*.py")
}
TREES = {name: ast.parse(path.read_text(encoding="utf-8")) for name, path in SOURCES.items()}


def imported_by(tree):
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            for alias in node.names:
                whole = f"{node.module}.{alias.name}"
                yield whole if whole in SOURCES else node.module


def test_no_imports_run_in_a_circle_even_inside_functions():
    imports = {name: set(imported_by(tree)) & SOURCES.keys() for name, tree in TREES.items()}
    assert set(TopologicalSorter(imports).static_order()) == SOURCES.keys()


def test_only_the_terminal_folder_uses_textuals_private_names():
    outside = [tree for name, tree in TREES.items() if not name.startswith("tui.terminal")]
    assert [name for tree in outside for name in imported_by(tree) if "textual._" in name] == []
    nodes = [node for tree in outside for node in ast.walk(tree)]
    ours = {
        "_replace",
        "_exit",
        *(node.name for node in nodes if isinstance(node, ast.FunctionDef)),
    }
    for node in nodes:
        if isinstance(getattr(node, "ctx", None), ast.Store):
            ours.add(getattr(node, "attr", None) or getattr(node, "id", None))
    used = {node.attr for node in nodes if isinstance(node, ast.Attribute)}
    assert {name for name in used if re.match("_[a-z]", name)} - ours == set()


def test_only_the_tables_of_shapes_ask_a_graph_its_kind():
    asking = re.compile(
        r"(?<!dtype)\.kind (?:[!=]=|(?:not )?in\b)|\[graph\.kind\]|isinstance\(\w+, Oriented"
    )
    assert {
        name
        for name, path in SOURCES.items()
        if asking.search(path.read_text(encoding="utf-8")) and not name.startswith("mdc.graphs")
    } == {"mdc.colorings.traits", "tui.model.shape_support"}


def test_no_rule_is_known_by_its_name_outside_the_table_of_rules():
    comparing = re.compile(r"""rule(?:\.name)? (?:[!=]=|(?:not )?in) [(\[{]?["']""")
    assert [name for name, path in SOURCES.items() if comparing.search(path.read_text())] == []


def test_late_loading_is_always_an_import_statement():
    other_ways = re.compile(r"import_module|__import__|LazyLoader|(?m:^(?:    )?def __getattr__)")
    using = [name for name, path in SOURCES.items() if other_ways.search(path.read_text())]
    assert using == ["mdc"]  # Its `__getattr__` is the function that holds the import.


def test_no_file_is_longer_than_300_lines():
    longer = [name for name, path in SOURCES.items() if path.read_text().count("\n") > 300]
    assert longer == ["mdc.second_proof.check"]  # A paper attaches it, so it must be one file.


def test_the_first_frame_waits_for_nothing_that_it_does_not_show():
    loaded = run(sys.executable, "-c", "import sys, tui.cli, tui.app; print(*sys.modules)")
    unwanted = (
        r"networkx|pysat|numba|highspy|tui\.dialogs|mdc\.(?:writers|surveys|readers\.inputs|api)"
    )
    assert re.findall(unwanted, loaded) == []

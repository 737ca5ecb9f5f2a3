"""A pytest plugin that keeps the default run short, and reports the cases that it leaves out."""

from collections import Counter
from types import SimpleNamespace

import pytest

from tests.support.tools import IN_CI

_LEFT_OUT = pytest.StashKey[int]()


def pytest_addoption(parser):
    parser.addoption(
        "--all-cases",
        action="store_true",
        default=IN_CI,
        help="also run the long tests, and every case of the sampled ones (implied by CI=true)",
    )


@pytest.hookimpl(trylast=True)  # After -k and -m, so that a case that is asked for is run.
def pytest_collection_modifyitems(config, items):
    if config.getoption("--all-cases"):
        return
    kept, left_out, seen = [], [], Counter()
    for item in items:
        sampled = item.get_closest_marker("sampled")
        is_passed_over = sampled and seen[item.function] % sampled.args[0]
        seen[item.function] += 1
        (left_out if is_passed_over or item.get_closest_marker("long") else kept).append(item)
    items[:] = kept
    config.hook.pytest_deselected(items=left_out)
    config.stash[_LEFT_OUT] = len(left_out)
    if hasattr(config, "workeroutput"):
        config.workeroutput["left_out"] = config.stash[_LEFT_OUT]


@pytest.hookimpl(optionalhook=True)
def pytest_testnodedown(node):
    """Under xdist only the workers collect tests, so the main process needs their count."""
    count = getattr(node, "workeroutput", {}).get("left_out")
    if count and _LEFT_OUT not in node.config.stash:
        node.config.stash[_LEFT_OUT] = count
        node.config.hook.pytest_deselected(items=[SimpleNamespace()] * count)


def pytest_terminal_summary(terminalreporter, config):
    if count := config.stash.get(_LEFT_OUT, 0):
        terminalreporter.write_line(
            f"{count:,} cases were deselected to save time; `pytest --all-cases` runs all."
        )

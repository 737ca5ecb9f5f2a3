"""The words for the position among the minimum colorings, and for what they have in common."""

from mdc.basics.wording import ROUNDED_FROM, format_count
from mdc.colorings.alternatives import Count
from mdc.explanations.alternative_explanation import how_often_alone
from mdc.graphs.naming import names_listed
from tui.model.solving.browsing import Browser

_SHOWN = 5


def _count_text(count: Count) -> str:
    about, or_more = "about " * (count.number >= ROUNDED_FROM), " or more" * (not count.is_exact)
    return about + format_count(count.number) + or_more


def position_text(browser: Browser) -> str:
    """Return a text such as "3 of 59", "3 of 200 or more" or "last of about 1.268e30"."""
    place = f"{browser.position + 1:,}" if browser.position < ROUNDED_FROM else "last"
    if place == "last" and (later := browser.count.number - 1 - browser.position):
        place = f"{later:,} before the last"
    return f"{place} of {_count_text(browser.count)}"


def step_notice(browser: Browser) -> str:
    """Return a sentence on the last step, or on why there was none."""
    coloring = browser.shown.coloring
    if browser.changed:
        names = names_listed(coloring.graph, browser.changed, _SHOWN)
        return f"{names} changed class."
    if browser.failure:
        return browser.failure
    if browser.count == Count(1, is_exact=True):
        which = "best coloring with these pins" if coloring.pinned else "minimum coloring"
        return f"This is the only {which}."
    if browser.is_busy:
        return f"Looking for other colorings; Esc stops that. {browser.progress}"
    return "This is the first coloring. } shows the next."


def alone_sentence(browser: Browser, vertex: int) -> str:
    """Say whether the vertex is alone in all, some or none of the colorings, if that is known."""
    if not (summary := browser.summary):
        return "Looking at the other colorings…" if browser.is_busy else ""
    number, is_exact = browser.count
    count = f"{number:,}" if is_exact and number < ROUNDED_FROM else ""
    shown = browser.shown
    return how_often_alone(shown.graph, summary, vertex, count, has_pins=bool(shown.pins))

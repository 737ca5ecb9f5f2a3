"""Each check catches the damage that it is there for, and no theorem is stated."""

from dataclasses import replace

import pytest
from typer.testing import CliRunner

import mdc
from mdc.cli.subcommands import app
from mdc.graphs.families import calls, strips
from mdc.solvers.exact import race
from mdc.solvers.exact.engines.starters import start_sweep
from mdc.solvers.sweep import plans, pruning, steps
from mdc.theorems import members, proving
from mdc.theorems.checks import FailedCheckError


def declare(monkeypatch, name, growth):
    changed = [
        each._replace(growth={0: growth}) if each.name == name else each
        for each in calls.CONSTRUCTIONS
    ]
    monkeypatch.setattr(calls, "CONSTRUCTIONS", changed)


@pytest.mark.parametrize(
    ("family", "growth", "finding"),
    [
        ("wheel(n)", lambda k: strips.in_rows(1, k + 1, is_ring=True), "reaches further"),
        ("cycle(n)", lambda n: strips.in_rows(1, n), "reaches further"),
        ("power(path(n), 2)", lambda strip, g, k: strip, "reaches further"),
        ("path(n)", lambda n: strips.in_rows(1, n, is_ring=True), "slabs do not repeat"),
        ("path(n)", lambda n: strips.in_rows(1, n)._replace(margin=0), "slabs do not repeat"),
        ("orient(path(n), 1)", lambda strip, g, seed: strip, "slabs do not repeat"),
    ],
)
def test_a_false_declaration_is_caught(family, growth, finding, monkeypatch):
    declare(monkeypatch, family.partition("(")[0], growth)
    with pytest.raises(FailedCheckError, match=finding):
        mdc.prove(family)


def test_too_short_a_head_is_caught(monkeypatch):
    monkeypatch.setattr(members, "_PLAN_REACH", 1)
    with pytest.raises(FailedCheckError, match="steps do not repeat"):
        mdc.prove("cycle(n)")


def test_a_step_that_forbids_no_color_is_caught(monkeypatch):
    careless = plans.color_choice
    monkeypatch.setattr(steps, "color_choice", lambda *given: careless(*given)._replace(forbids=()))
    with pytest.raises(FailedCheckError, match="no valid coloring"):
        mdc.prove("cycle(n)")


def test_a_step_that_lacks_some_classes_is_caught_by_the_search(monkeypatch):
    whole = plans._plan

    def without_pairs(*surroundings):
        plan = whole(*surroundings)
        return replace(plan, classes=tuple(each for each in plan.classes if len(each.members) < 2))

    monkeypatch.setattr(plans, "_plan", without_pairs)
    with pytest.raises(FailedCheckError, match="n = 3, the sweep gives 3, the search 2"):
        mdc.prove("path(n)", rule="dominated")


def test_pruning_that_drops_too_much_is_caught(monkeypatch):
    monkeypatch.setattr(pruning, "_costs_to_reach", cheaper(pruning._costs_to_reach))
    with pytest.raises(FailedCheckError, match="internal error"):
        mdc.prove("cycle(n)")


def cheaper(costs_to_reach):
    """Understate the costs by which the run with single vertices is compared with the others."""

    def understated(wanted, table, layout):
        is_own_table = wanted is table.states
        for block, costs in costs_to_reach(wanted, table, layout):
            yield block, costs - (not is_own_table)

    return understated


def test_a_wrong_step_of_the_period_is_caught(monkeypatch):
    found = proving.repetition
    monkeypatch.setattr(proving, "repetition", lambda *given: found(*given)._replace(cost=9))
    with pytest.raises(FailedCheckError, match="breaks its own period"):
        mdc.prove("path(n)")


def test_the_search_that_checks_the_sweep_runs_without_it(monkeypatch):
    started, start_task = [], race.Worker.start_task

    def record(task, inbox):
        started.extend(each.start for each in task.__self__.engines)
        return start_task(task, inbox)

    monkeypatch.setattr(race.Worker, "start_task", record)
    monkeypatch.setattr(race, "_HEAD_START_SECONDS", -1)
    monkeypatch.setattr(race, "core_count", lambda: 1)
    mdc.prove("path(n)", least=True)
    assert started
    assert start_sweep not in started
    mdc.color("path(30)", least=True)
    assert start_sweep in started


def test_the_command_says_that_it_is_an_internal_error_and_states_nothing(monkeypatch):
    declare(monkeypatch, "cycle", lambda n: strips.in_rows(1, n))
    result = CliRunner().invoke(app, ["prove", "cycle(n)"])
    assert (result.exit_code, result.stdout) == (70, "")
    assert result.stderr.startswith("mdc: not proved: internal error: for n = 8, an edge reaches")

"""Each check catches the damage that it is there for, and no theorem is stated."""

from dataclasses import replace

import pytest
from typer.testing import CliRunner

import mdc
from mdc.cli.subcommands import app
from mdc.graphs.families import calls, operation_slabs, slabs
from mdc.graphs.families.slabs import HUB, Declaration, Form, at_least
from mdc.solvers.exact import race
from mdc.solvers.exact.engines.starters import start_sweep
from mdc.solvers.sweep import choices, pruning, runs, steps
from mdc.solvers.sweep.needs import Sort
from mdc.theorems import members, proving
from mdc.theorems.checks import FailedCheckError


def declare(monkeypatch, name, growth, form=Form.STRIP):
    declared = {(0,): Declaration(growth, at_least(form))}
    changed = [
        each._replace(growth=declared) if each.name == name else each
        for each in calls.CONSTRUCTIONS
    ]
    monkeypatch.setattr(calls, "CONSTRUCTIONS", changed)


def ring_at_a_hub(k):
    ring = slabs.in_rows(1, k, is_ring=True)
    return ring._replace(cells=[(HUB, (0,)), *ring.cells])


def in_one_place(divided, graph):
    """Declare a line graph as if all its edges were at the same hub."""
    found = operation_slabs.on_edges(divided, graph.graph.edges, keeps_vertices=False)
    return found._replace(cells=[(slab, place[:2]) for slab, place in found.cells])


@pytest.mark.parametrize(
    ("family", "growth", "form", "finding"),
    [
        ("wheel(n)", lambda k: slabs.in_rows(1, k + 1, is_ring=True), "STRIP", "reaches further"),
        ("wheel(n)", ring_at_a_hub, "STRIP", "reaches further"),
        ("cycle(n)", lambda n: slabs.in_rows(1, n), "STRIP", "reaches further"),
        ("power(path(n), 2)", lambda divided, g, k: divided, "STRIP", "reaches further"),
        ("complement(cycle(n))", lambda divided, g: divided, "HUBS", "reaches further"),
        ("path(n)", lambda n: slabs.in_rows(1, n, is_ring=True), "STRIP", "slabs do not repeat"),
        ("path(n)", lambda n: slabs.in_rows(1, n)._replace(margin=0), "STRIP", "do not repeat"),
        ("orient(path(n), 1)", lambda divided, g, seed: divided, "STRIP", "slabs do not repeat"),
        ("orient(star(n), 1)", lambda divided, g, seed: divided, "HUBS", "slabs do not repeat"),
        ("transitive(n)", lambda n: slabs.in_rows(1, n), "DENSE", "do not follow the places"),
        ("cycle(n)", lambda n: slabs.in_rows(1, n), "DENSE", "do not follow the places"),
        ("line(complete(2, n))", in_one_place, "DENSE", "do not follow the places"),
    ],
)
def test_a_false_declaration_is_caught(family, growth, form, finding, monkeypatch):
    declare(monkeypatch, family.partition("(")[0], growth, Form[form])
    with pytest.raises(FailedCheckError, match=finding):
        mdc.prove(family)


def test_too_short_a_head_is_caught(monkeypatch):
    monkeypatch.setitem(members._PLAN_REACH, Form.STRIP, 1)
    with pytest.raises(FailedCheckError, match="steps do not repeat"):
        mdc.prove("cycle(n)")


def test_a_step_that_forbids_no_color_is_caught(monkeypatch):
    after(monkeypatch, choices._Choices, "_coloring", lambda x: (x[0]._replace(forbids=()),))
    with pytest.raises(FailedCheckError, match="no valid coloring"):
        mdc.prove("cycle(n)")


def after(monkeypatch, owner, name, damage):
    """Let `damage` change each result of a function."""
    sound = getattr(owner, name)
    monkeypatch.setattr(owner, name, lambda *given: damage(sound(*given)))


def test_a_step_that_lacks_some_classes_is_caught_by_the_search(monkeypatch):
    def without_pairs(plan):
        return replace(plan, classes=tuple(each for each in plan.classes if len(each.members) < 2))

    after(monkeypatch, choices._Choices, "plan", without_pairs)
    with pytest.raises(FailedCheckError, match="n = 3, the sweep gives 3, the search 2"):
        mdc.prove("path(n)", rule="dominated")


@pytest.mark.parametrize(("family", "rule"), [("gear(n)", "undirected"), ("crown(n)", "total")])
def test_a_forgotten_debt_is_caught(family, rule, monkeypatch):
    sound = steps.Step.__init__

    def forgetful(step, *given):
        sound(step, *given)
        step.to_debts = []

    monkeypatch.setattr(steps.Step, "__init__", forgetful)
    with pytest.raises(FailedCheckError, match="no valid coloring"):
        mdc.prove(family, rule=rule)


def test_an_empty_long_class_is_caught(monkeypatch):
    def without_a_vertex(plan):
        promises = (each._replace(requires=each.requires[:1]) for each in plan.promises)
        return replace(plan, promises=tuple(promises))

    # An empty class lies inside the demands of all three hubs, and no real class lies in two.
    family = "chain(n, a -> u[i], b -> v[i], c -> w[i])"
    assert mdc.prove(family)(9) == 4
    after(monkeypatch, choices._FarChoices, "plan", without_a_vertex)
    with pytest.raises(FailedCheckError, match="no valid coloring"):
        mdc.prove(family)


def test_a_relaxed_run_that_is_too_high_is_caught_by_the_search(monkeypatch):
    """Without its free sets, the run counts a clique's vertex and its long class as two colors."""
    monkeypatch.setattr(runs.Run, "_free_sets", lambda run, plan: ())
    with pytest.raises(FailedCheckError, match=r"the sweep gives .*, the search"):
        mdc.prove("total(star(n))", rule="total")


def test_a_long_class_outside_every_home_is_caught(monkeypatch):
    def homeless(table):
        return table._replace(opens=tuple(x for x in table.opens if x.sort is not Sort.HOME))

    after(monkeypatch, members.Kinds, "table", homeless)
    with pytest.raises(FailedCheckError, match="no valid coloring"):
        mdc.prove("corona(path(2), path(n))", rule="dominated")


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
    declare(monkeypatch, "cycle", lambda n: slabs.in_rows(1, n))
    result = CliRunner().invoke(app, ["prove", "cycle(n)"])
    assert (result.exit_code, result.stdout) == (70, "")
    assert result.stderr.startswith("mdc: not proved: internal error: for n = 8, an edge reaches")

"""A result that took long to compute can be stored, or sent to another process."""

import copy
import pickle

import pytest

import mdc
from mdc.graphs.families.calls import CONSTRUCTIONS
from mdc.graphs.rules import PROPER, RULES


def coloring_facts(coloring):
    return repr(coloring), dict(coloring), coloring.dominates, mdc.dumps(coloring, "tikz")


def orientations_facts(census):
    examples = {number: census.example(number).word for number in census.counts}
    return repr(census), census.minimum, census.examples, examples


def table_facts(table):
    return list(table), table.fit, table.undecided, table.dumps("latex"), table._repr_html_()


RESULTS = {
    "path": (lambda: mdc.color("LRLLR"), coloring_facts),
    "paper": (lambda: mdc.color("<>><>", algorithm="paper"), coloring_facts),
    "tree": (lambda: mdc.color(mdc.preset("binary", 9)), coloring_facts),
    "searched": (lambda: mdc.color("petersen", rule="total"), coloring_facts),
    "unproved": (lambda: mdc.color("grid(9, 9)", time_limit=0), coloring_facts),
    "least": (lambda: mdc.color("prism(3)", least=True), coloring_facts),
    "verdict": (
        lambda: mdc.verify("path(4)", [0, 0, 1, 0], rule="domination"),
        lambda verdict: (str(verdict), list(verdict.violations)),
    ),
    "explanation": (lambda: mdc.explain("wheel(5)"), lambda each: list(each.lines())),
    "chains": (lambda: mdc.explain("LRLRLR"), lambda each: list(each.lines())),
    "trace": (lambda: mdc.trace("LRLR"), list),
    "census": (lambda: mdc.census(9), lambda each: (each, each.example(5).word)),
    "family": (lambda: mdc.census(["petersen", "cycle(5)"]), lambda each: (each, each.examples)),
    "orientations": (lambda: mdc.census("wheel(4)", orientations=True), orientations_facts),
    "of a cycle": (lambda: mdc.census("cycle(7)", orientations=True), orientations_facts),
    "fitted": (lambda: mdc.table("line(cycle(n))", n="3..14"), table_facts),
    "where": (lambda: mdc.table("path(n)", n="1..6", where="gamma > 1"), table_facts),
    "check": (lambda: mdc.table("LR\nRR", check=["chi_d < 3", "order == 3"]), table_facts),
    "derived": (
        lambda: mdc.table("grid(m, n)", m=2, n="m..7", show="x = gamma(line(G)) / 2", jobs=1),
        table_facts,
    ),
    "grid": (lambda: mdc.table("grid(m, n)", m=[1, 2], n="2..3", least=True), table_facts),
}


@pytest.mark.parametrize("name", RESULTS)
def test_each_result_survives_pickle_before_and_after_it_is_used(name):
    make, facts = RESULTS[name]
    result = make()
    fresh, expected = pickle.dumps(result), facts(result)
    for restored in (
        pickle.loads(fresh),
        pickle.loads(pickle.dumps(result)),
        copy.deepcopy(result),
    ):
        assert type(restored) is type(result)
        assert facts(restored) == expected


def test_a_table_of_any_family_survives_pickle():
    usages = {each.usage for each in CONSTRUCTIONS if each.usage.endswith(("(n)", "(k)"))}
    assert len(usages) > 10
    for usage in sorted(usages):
        table = mdc.table(usage, **{usage[-2]: 3})
        assert str(pickle.loads(pickle.dumps(table))) == str(table)


def test_an_interrupted_result_survives_with_its_interruption():
    census, table = mdc.census(["LR"]), mdc.table("LR", where="order > 0")
    assert pickle.loads(pickle.dumps(mdc.CensusInterrupt(census))).census == census
    assert pickle.loads(pickle.dumps(mdc.TableInterrupt(table))).table == table


def test_an_error_survives_with_its_place_and_advice():
    with pytest.raises(mdc.InputError) as caught:
        mdc.dumps("0,1")
    assert str(pickle.loads(pickle.dumps(caught.value))) == str(caught.value)


def test_a_rule_is_still_the_same_object():
    assert all(pickle.loads(pickle.dumps(rule)) is rule for rule in (*RULES.values(), PROPER))

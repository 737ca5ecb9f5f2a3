import networkx as nx
import numpy as np
import pytest

import mdc
from mdc.graphs import rules
from mdc.graphs.batch import Batch
from mdc.solvers.batch.batch_numbers import batch_numbers


@pytest.fixture(params=[rules.DIRECTED, rules.TOTAL], ids=str)
def new_rule(request, monkeypatch):
    rule = request.param._replace(name="new", home=rules.Neighborhood.OUT)
    monkeypatch.setitem(rules.RULES, "new", rule)
    return rule


@pytest.mark.parametrize("graph", [[(0, 1), (1, 2)], nx.DiGraph(nx.petersen_graph().edges)])
def test_a_rule_that_no_solver_declares_is_refused(new_rule, graph):
    with pytest.raises(mdc.InputError, match="does not serve the rule 'new'"):
        mdc.color(graph, rule="new")


def test_the_batch_solvers_pass_on_a_rule_that_they_do_not_declare(new_rule):
    paths = Batch(np.repeat(np.eye(9, k=1, dtype=bool)[:, :, None], 300, 2))
    assert batch_numbers(paths, rules.TOTAL).all()
    assert not batch_numbers(paths, new_rule).any()

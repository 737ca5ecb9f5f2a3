"""Make a `Construction` of a chain or ring: one that a user has typed, or a named one."""

import ast
import math
from collections.abc import Callable
from functools import cache, partial

from mdc.basics.formulas.formula import Formula
from mdc.basics.formulas.linear import Linear, linear_form
from mdc.basics.limits import MAX_FIGURE_ORDER
from mdc.graphs.families.chain_slabs import divided
from mdc.graphs.families.chain_syntax import read_chain
from mdc.graphs.families.chains import Chain, Pieces, vertex_name
from mdc.graphs.families.construction import BuiltGraph, Construction
from mdc.graphs.families.slabs import Division, NoSlabsError
from mdc.graphs.layout.textbook import Places


def typed_chain(chain: Chain, usage: str) -> Construction:
    return Construction(
        usage.replace("piece", "…"),
        "",
        lambda *numbers: chain.at(*numbers).size(),
        lambda *numbers: _built(chain.at(*numbers)),
        minimums=(3 if chain.is_ring else 1, -math.inf),
        gives_digraph=chain.is_directed,
        divide=partial(divided, chain),
        typed=chain,
    )


def defined(
    usage: str,
    meaning: str,
    definition: str,
    minimums: tuple[int, ...] = (1,),
    find_error: Callable[..., str | bool] = lambda *numbers: "",
    *,
    drawing: Callable[..., Places] | None = None,
) -> Construction:
    """Return the named family that `definition` gives, a chain or ring in the names of `usage`.

    `minimums` and `find_error` must refuse all numbers for which that has a loop. `drawing` takes
    the numbers too, and is for a family whose standard drawing is not the one that would follow.
    """

    @cache  # Parsing all definitions would slow down the start of every command.
    def parsed() -> tuple[Formula, Chain, list[ast.expr]]:
        formula, is_ring = Formula(definition), definition.startswith("ring")
        return formula, *read_chain(formula, formula.arguments(formula.root), is_ring=is_ring)

    def pieces(*numbers: int) -> Pieces:
        (formula, chain, nodes), given = (
            parsed(),
            dict(zip(family.parameters, numbers, strict=True)),
        )
        return chain.at(*(formula.value(node, given) for node in nodes))

    def divide(*forms: Linear) -> Division:
        formula, chain, nodes = parsed()
        given = dict(zip(family.parameters, forms, strict=True))
        if any(form.slope for form in forms[1:]):
            raise NoSlabsError(f"in {usage}, only {family.parameters[0]} may grow")
        return divided(chain, *filter(None, (linear_form(formula, x, given) for x in nodes)))

    family = Construction(
        usage,
        meaning,
        lambda *numbers: pieces(*numbers).size(),
        lambda *numbers: _built(pieces(*numbers), drawing(*numbers) if drawing else None),
        minimums,
        find_error,
        gives_digraph="->" in definition or "<-" in definition,
        divide=divide,
        definition=definition,
    )
    return family


def _built(pieces: Pieces, places: Places | None = None) -> BuiltGraph:
    from mdc.graphs.families.chain_drawing import chain_places

    vertices = pieces.vertices()
    edges = sorted(pieces.edges(vertices))
    if places is None and len(vertices) <= MAX_FIGURE_ORDER:
        places = chain_places(pieces, vertices, edges)
    names = list(map(vertex_name, vertices))
    return BuiltGraph.of_edges(edges, names, places, is_directed=pieces.chain.is_directed)

"""Write a family, its patterns and its small colorings as the lists of `theorem.json`.

docs/second-proof.md describes them.
"""

import json
from collections.abc import Hashable, Mapping

from mdc.graphs.families.slabs import HUB
from mdc.theorems.colorings import FamilyColorings
from mdc.theorems.definition import Definition, Span
from mdc.theorems.patterns.pattern import Pattern


def pattern_record(pattern: Pattern) -> dict[str, object]:
    return {
        "modulus": pattern.modulus,
        "remainder": pattern.start % pattern.modulus,
        "from": pattern.start,
        "hubs": dict(pattern.hubs),
        "head": list(map(dict, pattern.head)),
        "block": list(map(dict, pattern.block)),
        "tail": list(map(dict, pattern.tail)),
    }


def proof_json(fields: Mapping[str, object], colorings: FamilyColorings) -> str:
    """Return `theorem.json`: a theorem's `fields`, and all that the second proof reads."""
    record = {
        **fields,
        "definition": _definition_record(colorings.definition, colorings.proved.sequence.smallest),
        "colorings": [_coloring_record(colorings, n) for n in colorings.unpatterned],
    }
    return _indented(record, "") + "\n"


def _indented(value: object, indent: str) -> str:
    """Return JSON with a line for each field or item of what is too long for one line."""
    text, inner = json.dumps(value), indent + "  "
    if len(indent + text) > 80 and isinstance(value, dict):
        lines = [f"{inner}{json.dumps(key)}: {_indented(x, inner)}" for key, x in value.items()]
    elif len(indent + text) > 80 and isinstance(value, list) and isinstance(value[0], dict):
        lines = [inner + _indented(each, inner) for each in value]
    else:
        return text
    return text[0] + "\n" + ",\n".join(lines) + f"\n{indent}{text[-1]}"


def _coloring_record(colorings: FamilyColorings, n: int) -> dict[str, object]:
    member, definition = colorings.member(n), colorings.definition
    names = member.built.names
    if n >= definition.start:
        spots = definition.spots(member.slabs)
        names = [place if slab == HUB else f"{place}[{slab + 1}]" for slab, place in spots]
    classes: dict[Hashable, list[str]] = {}
    for name, color in zip(names, member.classes, strict=True):
        classes.setdefault(color, []).append(name)
    record: dict[str, object] = {"n": n, "classes": list(classes.values())}
    if colorings.proved.least:
        record["arcs"] = [[names[tail], names[head]] for tail, head in sorted(member.arcs)]
    return record


def _definition_record(definition: Definition, smallest: int) -> dict[str, object]:
    small = []
    for n in range(smallest, definition.start):
        built, _ = definition.expression.member(n)
        edges = [[built.names[end] for end in edge] for edge in built.graph.edges]
        small.append({"n": n, "vertices": built.names, "edges": edges})
    return {
        "directed": definition.is_directed,
        "from": definition.start,
        "slabs": list(definition.length),
        "ring": definition.slabs.is_ring,
        "hubs": [row.symbol for row in definition.hubs],
        "vertices": [{"place": place, **_bounds(span)} for place, span in definition.vertices],
        "edges": [
            {"ends": [link.tail, link.head], "shift": link.shift, **_bounds(span)}
            for link, span in definition.edges
        ],
        "reach": definition.slabs.reach,
        "far_edges": definition.far_edges,
        "small": small,
    }


def _bounds(span: Span) -> dict[str, str]:
    first, last = (str(x + 1) if x >= 0 else f"L{x + 1 or ''}" for x in span)
    return {"from": first, "to": last}

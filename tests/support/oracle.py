"""Answers from the definition alone. Nothing here imports the product."""

from itertools import product


def words(arcs):
    return map("".join, product("<>", repeat=arcs))


def row_arcs(word, n):
    return [(i, (i + 1) % n) if c == ">" else ((i + 1) % n, i) for i, c in enumerate(word)]


def dominated(arcs, colors):
    """For each vertex, the colors whose whole class it points at."""
    classes = {c: {v for v, own in enumerate(colors) if own == c} for c in set(colors)}
    outs = [{head for tail, head in arcs if tail == v} for v in range(len(colors))]
    return [sorted(c for c, members in classes.items() if members <= out) for out in outs]


def is_dominator_coloring(arcs, colors):
    served = dominated(arcs, colors)
    return all(colors[tail] != colors[head] and served[tail] for tail, head in arcs)


def under_rule(n, arcs, rule):
    """The pairs (v, w) for which w lies where v must find a class."""
    both = [*arcs, *((head, tail) for tail, head in arcs)]
    closed = both + [(v, v) for v in range(n)]
    demands = {"directed": arcs, "total": both, "undirected": closed, "domination": closed}
    return (demands | {"dominated": [], "proper": []})[rule]


def homes(n, arcs, rule):
    """Each class must lie in one of these."""
    if rule not in ("dominated", "domination"):
        return [set(range(n))]
    return [{v}.union(*(arc for arc in arcs if v in arc)) for v in range(n)]


def obeys(arcs, colors, rule):
    reach = under_rule(len(colors), arcs, rule)
    served = dominated(reach, colors)
    classes = [{v for v, own in enumerate(colors) if own == color} for color in set(colors)]
    return (
        all(colors[a] != colors[b] for a, b in arcs)
        and all(served[v] for v, _ in reach)
        and all(any(each <= home for home in homes(len(colors), arcs, rule)) for each in classes)
    )


def chromatic_number(n, arcs, rule="directed"):
    """Try every partition into classes, held as bit sets, abandoning those that have failed."""
    outs, touching = [0] * n, [0] * n
    for tail, head in under_rule(n, arcs, rule):
        outs[tail] |= 1 << head
    for tail, head in arcs:
        touching[tail] |= 1 << head
        touching[head] |= 1 << tail
    best, allowed = n, [sum(1 << v for v in home) for home in homes(n, arcs, rule)]

    def extend(vertex, classes):
        nonlocal best
        if len(classes) >= best:
            return
        # Classes only grow, so a fully colored out-neighborhood must hold one already.
        for out in outs:
            if 0 < out < 1 << vertex and all(members & ~out for members in classes):
                return
        if vertex == n:
            best = len(classes)
            return
        for index, members in enumerate(classes):
            is_housed = any(not (members | 1 << vertex) & ~home for home in allowed)
            if is_housed and not members & touching[vertex]:
                extend(vertex + 1, [*classes[:index], members | 1 << vertex, *classes[index + 1 :]])
        extend(vertex + 1, [*classes, 1 << vertex])

    extend(0, [])
    return best


def chromatic_number_by_integer_program(n, arcs):
    """A class is named by its least vertex. x(v, r): v is in r. d(u, r): u dominates r."""
    import numpy as np
    from scipy.optimize import Bounds, LinearConstraint, milp
    from scipy.sparse import dok_array

    keys = [("x", v, r) for v in range(n) for r in range(v + 1)] + [("d", *arc) for arc in arcs]
    column = {key: index for index, key in enumerate(keys)}
    rows = []

    def x(v, r, weight=1):
        return [(("x", v, r), weight)] if r <= v else []

    for v in range(n):
        rows.append(([term for r in range(n) for term in x(v, r)], 1, 1))
        rows += [(x(v, r) + x(r, r, -1), -1, 0) for r in range(v)]
        out = {head for tail, head in arcs if tail == v}
        if out:
            rows.append(([(("d", v, r), 1) for r in out], 1, n))
        for r in out:
            for w in [w for w in range(r + 1, n) if w not in out]:
                rows.append(([(("d", v, r), 1), *x(w, r), *x(r, r, -1)], -1, 0))
            rows.append(([(("d", v, r), 1), *x(r, r, -1)], -1, 0))
    for (tail, head), r in product(arcs, range(n)):
        rows.append((x(tail, r) + x(head, r) + x(r, r, -1), -1, 0))

    matrix = dok_array((len(rows), len(keys)))
    for index, (terms, _, _) in enumerate(rows):
        for key, weight in terms:
            matrix[index, column[key]] += weight
    limits = LinearConstraint(matrix.tocsr(), [r[1] for r in rows], [r[2] for r in rows])
    costs = np.array([kind == "x" and v == r for kind, v, r in keys], float)
    result = milp(costs, constraints=limits, integrality=1, bounds=Bounds(0, 1))
    assert result.success
    return round(result.fun)


def partitions(n):
    """Every way to split n vertices into classes, numbered in the order of their first vertices."""
    found = [()]
    for _ in range(n):
        found = [(*each, color) for each in found for color in range(max(each, default=-1) + 2)]
    return found


def as_partition(colors):
    numbers = {}
    return tuple(numbers.setdefault(color, len(numbers)) for color in colors)


def valid_colorings(n, arcs, rule="directed"):
    proper = (each for each in partitions(n) if all(each[a] != each[b] for a, b in arcs))
    return [each for each in proper if obeys(arcs, each, rule)]


def keeps_pins(colors, pins):
    """`pins` maps vertices to labels, and "alone" is no vertex's label twice."""
    return all(
        (colors[v] == colors[w]) == (v == w or pins[v] == pins.get(w) != "alone")
        for v in pins
        for w in (range(len(colors)) if pins[v] == "alone" else pins)
    )


def fewest_colors(colorings, pins=()):
    """Those of the colorings that respect the pins, and have the fewest colors among those."""
    allowed = [each for each in colorings if keeps_pins(each, pins)]
    least = min(map(max, allowed), default=None)
    return {each for each in allowed if max(each) == least}

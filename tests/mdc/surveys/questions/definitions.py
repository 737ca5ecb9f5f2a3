"""Each column of a table, from its definition alone. A graph is its order and a list of arcs."""

from functools import cache
from itertools import combinations, permutations, product
from math import inf

from tests.support import oracle


def subsets(items):
    """Every subset, the smallest first."""
    return (each for k in range(len(items) + 1) for each in combinations(items, k))


@cache
def number(n, arcs, rule):
    if rule != "least":
        return oracle.chromatic_number(n, arcs, rule)
    edges = {tuple(sorted(arc)) for arc in arcs}
    orientations = product(*((edge, edge[::-1]) for edge in edges))
    return min(oracle.chromatic_number(n, each) for each in orientations)


def coloring_count(n, arcs, rule):
    return len(oracle.fewest_colors(oracle.valid_colorings(n, arcs, rule)))


def without_vertices(n, arcs, gone):
    index = {v: at for at, v in enumerate(v for v in range(n) if v not in gone)}
    return len(index), tuple((index[a], index[b]) for a, b in arcs if a in index and b in index)


def deletions(n, arcs, rule):
    own = number(n, arcs, rule)
    fewer_vertices = ((s, number(*without_vertices(n, arcs, s), rule)) for s in subsets(range(n)))
    fewer_arcs = ((s, number(n, tuple(a for a in arcs if a not in s), rule)) for s in subsets(arcs))
    return {
        "chi_d": own,
        **({} if rule == "least" else {"colorings": coloring_count(n, arcs, rule)}),
        "stability": next(len(gone) for gone, then in fewer_vertices if then != own),
        "bondage": next((len(gone) for gone, then in fewer_arcs if then != own), inf),
        "critical": all(number(*without_vertices(n, arcs, [v]), rule) < own for v in range(n)),
    }


def colorings(n, arcs):
    names = {"total": "chi_td", "dominated": "chi_dom", "domination": "chi_dd"}
    values = {rule: number(n, arcs, rule) for rule in ("undirected", "least", *names)}
    return values | {alias: values[rule] for rule, alias in names.items()}


def structure(n, arcs):
    """The columns that involve no dominator coloring. They ignore directions."""
    vertices = range(n)
    near = [{a + b - v for a, b in arcs if v in (a, b)} for v in vertices]
    far = [[0 if u == v else 1 if u in near[v] else inf for u in vertices] for v in vertices]
    for via, u, v in product(vertices, repeat=3):
        far[u][v] = min(far[u][v], far[u][via] + far[via][v])
    cycles = [
        walk
        for members in subsets(vertices)
        if len(members) > 2
        for walk in (members[:1] + rest for rest in permutations(members[1:]))
        if all(walk[i - 1] in near[walk[i]] for i in range(len(walk)))
    ]
    is_connected = max(map(max, far)) < inf

    def largest(is_allowed):
        allowed = (s for s in subsets(vertices) if all(is_allowed(*p) for p in combinations(s, 2)))
        return max(map(len, allowed))

    def meeting(sets):
        return next(len(s) for s in subsets(vertices) if all(x & set(s) for x in sets if x))

    return {
        "order": n,
        "chi": number(n, arcs, "proper"),
        "gamma": meeting([near[v] | {v} for v in vertices]),
        "gamma_t": meeting(near),
        "alpha": largest(lambda u, v: u not in near[v]),
        "omega": largest(lambda u, v: u in near[v]),
        "packing": largest(lambda u, v: not (near[u] | {u}) & (near[v] | {v})),
        "min_degree": min(map(len, near)),
        "max_degree": max(map(len, near)),
        "diameter": max(map(max, far)),
        "radius": min(map(max, far)),
        "girth": min(map(len, cycles), default=inf),
        "connected": is_connected,
        "bipartite": all(len(each) % 2 == 0 for each in cycles),
        "planar": _is_planar(frozenset(map(frozenset, arcs))),
        "chordal": all(any(len(near[v] & set(c)) > 2 for v in c) for c in cycles if len(c) > 3),
        "regular": len(set(map(len, near))) == 1,
        "tree": is_connected and not cycles,
    }


@cache
def _is_planar(edges):
    """Wagner's theorem: no contraction of edges gives a graph that contains K5 or K3,3."""
    vertices = sorted(set().union(*edges))
    if len(edges) < 9:
        return True
    wanted = [combinations(five, 2) for five in combinations(vertices, 5)] + [
        product(side, set(six) - set(side))
        for six in combinations(vertices, 6)
        for side in combinations(six, 3)
    ]
    if any(all(frozenset(pair) in edges for pair in each) for each in wanted):
        return False
    merged = (
        frozenset(frozenset(a if v == b else v for v in e) for e in edges - {frozenset((a, b))})
        for a, b in map(sorted, edges)
    )
    return all(map(_is_planar, merged))

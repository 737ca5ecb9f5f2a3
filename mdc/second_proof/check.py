"""Prove the claim in theorem.json for the family in it, and print both as they were understood.

    python3 check.py [FILE]

The exit status is 0 if the claim is proved, and 1 if not. It needs only Python 3.9 or later. The
rule and the definition are trusted. The fields `family` and `formula` are for people, and unread.

A *coloring* splits the vertices of a graph into independent sets, its *classes*. A rule gives each
vertex, the *owner*, a neighborhood as its *demand*. Each demand that is not empty must contain a
whole class, which *serves* it. Under some rules each class must also lie in a *home*: the closed
neighborhood of some vertex, its owner. The *number* of a graph is the fewest classes that this
allows. With `least`, it is the minimum of that over all orientations.

Part 1 reads the family and the claim. Part 2 checks the colorings in the file, which proves the
upper bound. Part 3 bounds the number of one graph from below by a covering problem, part 4 solves
that problem, and part 5 does so for all n at once. Each docstring proves its own step.

Sets are bitmasks, so `a & ~b` is the difference, and `not a & ~b` says that b contains a.
"""

from __future__ import annotations

import json
import math
import re
import sys
from collections.abc import Iterable, Iterator
from itertools import combinations_with_replacement, product, zip_longest
from pathlib import Path
from typing import Any, NamedTuple

# Each rule has a kind of neighborhood for its demands, and may ask for homes.
RULES = {
    "directed": ("out-neighborhood", False),
    "undirected": ("closed neighborhood", False),
    "total": ("open neighborhood", False),
    "dominated": ("", True),
    "domination": ("closed neighborhood", True),
}
MOST_SETS, MOST_SLABS, MOST_LONG_CLASSES = 50_000, 300, 8  # Beyond these the program gives up.
size = getattr(int, "bit_count", lambda mask: bin(mask).count("1"))


def require(condition: object, complaint: str) -> None:
    if not condition:
        raise ValueError(complaint)


def members(mask: int) -> Iterator[int]:
    while mask:
        yield (mask & -mask).bit_length() - 1
        mask &= mask - 1


def mask_of(positions: Iterable[int]) -> int:
    return sum(1 << position for position in set(positions))


# Part 1. The family and the claim.


class Family:
    """The graphs of the definition, and the rule. Those below n = `start` are given whole.

    The graph of length L has some *hubs*, and the *slabs* 1 to L in a row or a ring. The vertex
    p[i] has the *place* p in slab i. A listed edge has a hub at one end, or spans at most r slabs,
    where r is the *reach*. Two vertices more than r slabs apart, both ways round in a ring, are
    *far* apart, and are adjacent if `far_edges` has their places. Each list entry runs between two
    bounds, which lie in the first m or the last m slabs, where m is the *margin*. So all slabs but
    m + r at each end have the same places and the same listed edges.
    """

    def __init__(self, theorem: Any) -> None:
        (self.demand, self.has_homes), self.least = RULES[theorem["rule"]], theorem["least"]
        lists = theorem["definition"]
        self.start, (self.factor, self.offset) = lists["from"], lists["slabs"]
        self.ring, self.hubs, self.reach = lists["ring"], lists["hubs"], lists["reach"]
        self.vertices, self.edges = lists["vertices"], lists["edges"]
        self.far_edges, self.small = lists["far_edges"], {x["n"]: x for x in lists["small"]}
        self.places = list(dict.fromkeys(entry["place"] for entry in self.vertices))
        self.slab_bits, names = 2 * len(self.places), [*self.hubs, *self.places]
        require(len({*names}) == len(names) and "[" not in "".join(names), "two names may clash")
        require(not self.least or theorem["rule"] == "directed", "this rule has no orientations")
        require(self.factor >= 1 and self.reach >= 1, "'slabs' and 'reach' must be positive")
        require(all(abs(x["shift"]) <= self.reach for x in self.edges), "a shift exceeds the reach")
        require({p for x in self.far_edges for p in x} <= {*self.places}, "a far edge has no place")
        self.margin: int = 2  # The slabs of `Graph.first` must lie in the margin.
        for entry, key in product(self.vertices + self.edges, ("from", "to")):
            require(re.fullmatch("[1-9][0-9]*|L|L-[0-9]+", bound := entry[key]), "bad bound")
            depth = int(bound[2:] or 0) + 1 if bound[0] == "L" else int(bound)
            self.margin = max(self.margin, depth)

    def length(self, n: int) -> int:
        return int(self.factor * n + self.offset)

    def slabs(self, entry: Any, length: int) -> range:
        bounds = entry["from"], entry["to"]
        low, high = (length - int(x[2:] or 0) if x[0] == "L" else int(x) for x in bounds)
        return range(low, high + 1)

    def wrapped(self, slab: int, length: int) -> int:
        return (slab - 1) % length + 1 if self.ring else slab

    def listed_edges(self, length: int) -> Iterator[tuple[str, str, int, str]]:
        """Each listed edge as its two ends, its slab, and its key in a pattern."""
        for entry in self.edges:
            (p, q), shift = entry["ends"], entry["shift"]
            for i in self.slabs(entry, length):
                tail = p if p in self.hubs else f"{p}[{i}]"
                head = q if q in self.hubs else f"{q}[{self.wrapped(i + shift, length)}]"
                yield tail, head, i, f"{p} {q} {shift}"

    def graph(self, length: int) -> Graph:
        """The graph of this length, numbered slab by slab and with the hubs last."""
        sites = {(each["place"], i) for each in self.vertices for i in self.slabs(each, length)}
        slabs, steps = range(1, length + 1), range(-self.reach, self.reach + 1)
        require(all(i in slabs for _, i in sites), f"a vertex is outside slabs 1 to {length}")
        number = {(p, i): (i - 1) * self.slab_bits + 2 * self.places.index(p) for p, i in sites}
        hubs = {hub: length * self.slab_bits + 2 * j for j, hub in enumerate(self.hubs)}
        in_reach = {i: {self.wrapped(i + step, length) for step in steps} for i in slabs}
        arcs = [(tail, head) for tail, head, _, _ in self.listed_edges(length)]
        for (p, q), i, j in product(self.far_edges, slabs, slabs):
            if j not in in_reach[i] and (p, i) in sites and (q, j) in sites:
                arcs.append((f"{p}[{i}]", f"{q}[{j}]"))
        graph = Graph({f"{p}[{i}]": v for (p, i), v in sorted(number.items())} | hubs, arcs)
        graph.hubs = mask_of(hubs.values())
        graph.first = graph.hubs | mask_of(v for (_, i), v in number.items() if i <= 2)
        graph.near = dict.fromkeys(graph.near, graph.hubs)
        for (p, i), v in number.items():
            graph.places[p] = graph.places.get(p, 0) | 1 << v
            nearby = sites.intersection(product(self.places, in_reach[i]))
            graph.near[v] |= mask_of(number[site] for site in nearby)
        return graph

    def member(self, n: int) -> Graph:
        if n >= self.start:
            return self.graph(self.length(n))
        names, edges = self.small[n]["vertices"], self.small[n]["edges"]
        return Graph({name: 2 * j for j, name in enumerate(names)}, edges)

    def description(self, smallest: int) -> Iterator[str]:
        link = " -> " if self.demand == "out-neighborhood" and not self.least else " -- "
        length = f"L = {self.factor}n{self.offset:+}" + ", with indices modulo L" * bool(self.ring)
        yield f"For n >= {self.start} and {length}, the graph has"
        yield from (f"  the vertex {hub}" for hub in self.hubs)
        for x in self.vertices:
            yield f"  the vertices {x['place']}[i] for {x['from']} <= i <= {x['to']}"
        for x in self.edges:
            (p, q), j = x["ends"], f"i{x['shift']:+}" if x["shift"] else "i"
            p, q = p if p in self.hubs else f"{p}[i]", q if q in self.hubs else f"{q}[{j}]"
            yield f"  the edges {p}{link}{q} for {x['from']} <= i <= {x['to']}"
        for p, q in self.far_edges:
            yield f"  the edges {p}[i]{link}{q}[j] for i and j more than {self.reach} steps apart"
        for n in range(smallest, self.start):
            vertices, edges = self.member(n).numbers, map(link.join, self.member(n).arcs)
            yield f"For n = {n} it has the vertices {{{', '.join(vertices)}}}"
            yield f"  and the edges {{{', '.join(edges)}}}"
        whose = "any orientation of the graph" if self.least else "the graph"
        yield f"Let f(n) be the fewest classes of a proper coloring of {whose} in which"
        if self.demand:
            yield f"  each {self.demand} that is not empty contains a whole class"
        if self.has_homes:
            yield "  each class lies in a closed neighborhood"


class Graph:
    """A graph whose vertices are even numbers, which leaves a bit beside each for its demand.

    `near[v]` has the hubs and, unless v is a hub, the vertices within the reach of v. `first` has
    the hubs and the first two slabs. Until `Family.graph` says otherwise, every vertex is a hub.
    """

    def __init__(self, numbers: dict[str, int], arcs: Iterable[Any]) -> None:
        require(all(x.isprintable() and " " not in x for x in numbers), "a name has a space")
        self.numbers, self.arcs = numbers, list(arcs)
        self.vertices = self.hubs = self.first = mask_of(numbers.values())
        self.near = dict.fromkeys(numbers.values(), self.hubs)
        self.places: dict[str, int] = {}
        self.out, self.neighbors = dict.fromkeys(self.near, 0), dict.fromkeys(self.near, 0)
        for tail, head in self.arcs:
            require(tail != head and {tail, head} <= numbers.keys(), f"bad edge {tail} -- {head}")
            self.out[numbers[tail]] |= 1 << numbers[head]
            self.neighbors[numbers[tail]] |= 1 << numbers[head]
            self.neighbors[numbers[head]] |= 1 << numbers[tail]
        self.closed = {v: around | 1 << v for v, around in self.neighbors.items()}

    def demands(self, kind: str) -> dict[int, int]:
        """The demands that are not empty, by their owners."""
        kinds = {"out-neighborhood": self.out, "open neighborhood": self.neighbors, "": {}}
        kinds["closed neighborhood"] = self.closed
        return {owner: demand for owner, demand in kinds[kind].items() if demand}


class Periodic(NamedTuple):
    """A sequence that starts at `smallest`, and from `first` on grows by `step` in each `period`.

    Let P be a multiple of the periods of two such sequences. If they agree from some n past both
    firsts up to n + P inclusive, then they grow alike in P, and so they agree from that n on.
    """

    smallest: int
    first: int
    period: int
    step: int
    values: list[int]

    def at(self, n: int) -> int:
        periods = max(0, (n - self.first) // self.period)
        return self.values[n - periods * self.period - self.smallest] + periods * self.step


# Part 2. The upper bound.


def check_coloring(family: Family, n: int, coloring: Any, claimed: int) -> None:
    """Check from the definition that this is a coloring of the graph for n, of the claimed size."""
    graph, classes, at = family.member(n), coloring["classes"], f"in the coloring for n = {n},"
    colored = sorted(name for each in classes for name in each)
    require(all(classes) and colored == sorted(graph.numbers), f"{at} the classes are no partition")
    if family.least:
        oriented = Graph(graph.numbers, coloring["arcs"])
        one_way = len({*map(frozenset, oriented.arcs)}) == len(oriented.arcs)
        require(oriented.neighbors == graph.neighbors and one_way, f"{at} the arcs do not fit")
        graph = oriented
    masks = [mask_of(graph.numbers[name] for name in each) for each in classes]
    class_of, demands = {v: x for x in masks for v in members(x)}, graph.demands(family.demand)
    for name, v in graph.numbers.items():
        require(not graph.neighbors[v] & class_of[v], f"{at} {name} has the color of a neighbor")
        if family.has_homes:
            housed = any(not class_of[v] & ~graph.closed[w] for w in members(graph.closed[v]))
            require(housed, f"{at} the class of {name} lies in no closed neighborhood")
        if v in demands:
            served = any(not class_of[w] & ~demands[v] for w in members(demands[v]))
            require(served, f"{at} the {family.demand} of {name} contains no class")
    require(len(classes) == claimed, f"{at} there are {len(classes)} classes, not {claimed}")


def unrolled(family: Family, pattern: Any, repetitions: int) -> dict[str, Any]:
    """The coloring that a *pattern* gives: its head, some repetitions of its block, and its tail.

    These are the *parts*. Each is a list of slabs, with a label for each place. The vertices and
    hubs with the same letters form one *shared* class. Those with 3 in one part and 3' in the next
    form one *numbered* class. With `least`, each edge has a label too, for its direction.
    """
    parts = [x for x in (pattern["head"], *[pattern["block"]] * repetitions, pattern["tail"]) if x]
    slabs = [(index, slab) for index, part in enumerate(parts) for slab in part]
    classes: dict[object, list[str]] = {}
    for hub, label in pattern["hubs"].items():
        classes.setdefault(label, []).append(hub)
    for (i, (index, slab)), place in product(enumerate(slabs, 1), family.places):
        if label := slab.get(place):
            part = index - label.endswith("'")
            numbered = part % len(parts) if family.ring else part, label.rstrip("'")
            classes.setdefault(label if label.isalpha() else numbered, []).append(f"{place}[{i}]")
    edges = family.listed_edges(len(slabs)) if family.least else ()
    arcs = [(v, w) if slabs[i - 1][1][key] == ">" else (w, v) for v, w, i, key in edges]
    return {"classes": list(classes.values()), "arcs": arcs}


def check_pattern(family: Family, claim: Periodic, pattern: Any) -> range:
    """Prove the upper bound for all n of a pattern, and return the n that were checked directly.

    Let the block have p slabs, and let t = 1 + ceil((m + r) / p). Let G have k >= 6t + 9
    repetitions, and H one more. If the pattern is valid for G, it is valid for H. To see this,
    choose up to two vertices of either graph, and mark the repetitions within t of them and the t
    at each end. At most 6t + 2 are marked, so three in a row are not. Deleting or doubling the
    middle one of the three gives the other graph and its coloring. A chosen vertex, and its class
    if that is numbered, keep their edges to all vertices that stay. Each vertex that comes or goes
    has a twin in the first of the three, with the same label and edges to the chosen vertices.

    - For an edge of H, choose its ends and delete. They differ in color in G, and so in H.
    - For a demand of H, choose its owner and delete. A class serves it in G. If that class is
      shared, the twins show that it serves in H too. If it is numbered, it is also a class of H, or
      else it spans the cut and has a copy in the first two of the three repetitions.
    - For a numbered class of H, choose a vertex of it and delete. Its home in G has an owner in H.
    - For a shared class, choose the owner of its home in G, and double.

    Each doubling adds the same number of classes, so the remark at `Periodic` applies to the sizes.
    """
    modulus, block = pattern["modulus"], len(pattern["block"])
    start = max(pattern["from"], family.start, claim.smallest)
    start += (pattern["remainder"] - start) % modulus
    fewest, rest = divmod(family.length(start) - len(pattern["head"] + pattern["tail"]), block)
    require(block == family.factor * modulus and fewest >= 1 and not rest, "a pattern does not fit")
    enough = 6 * (1 + math.ceil((family.margin + family.reach) / block)) + 9
    steady = max(start + max(0, enough - fewest) * modulus, claim.first + modulus)
    checked = range(start, steady + math.lcm(modulus, claim.period) + 1, modulus)
    for repetitions, n in enumerate(checked, fewest):
        check_coloring(family, n, unrolled(family, pattern, repetitions), claim.at(n))
    return checked


def prove_upper_bound(family: Family, claim: Periodic, theorem: Any) -> None:
    """Each n must have a pattern or a coloring. Past all starts, its remainders decide that."""
    ranges = [check_pattern(family, claim, each) for each in theorem["patterns"]]
    colorings = {each["n"]: each for each in theorem["colorings"]}
    last_start = max([claim.smallest, *(each.start for each in ranges)])
    for n in range(claim.smallest, last_start + math.lcm(*(each.step for each in ranges))):
        if not any(n >= each.start and not (n - each.start) % each.step for each in ranges):
            require(n < last_start and n in colorings, f"there is no coloring for n = {n}")
            check_coloring(family, n, colorings[n], claim.at(n))


# Part 3. A covering problem that bounds the number of one graph from below.

State = tuple[int, int, tuple[int, ...]]  # The unmet needs, the possible sinks, and the colors.
Table = dict[State, int]  # Each state has a cost.


class Cover:
    """The covering problem of one graph.

    The demand, the home or the non-neighbors of a vertex v are *small* if they lie in near[v], and
    otherwise *large*. Q has the hubs and all vertices at some places, chosen so that any two of
    them that are far apart are adjacent. A class is *short* if it lies in one of these *regions*,
    and otherwise *long*:

    - a single vertex, a small demand or a small home;
    - the part of Q in near[v], for a vertex v of Q;
    - a vertex v with its non-neighbors, if those are small. Such a v is *crowded*.

    A class has no two far vertices of Q, so its part in Q is short. A long class serves no small
    demand and has no crowded vertex, and if the rule has homes, it lies in a large one. So it lies
    in one of a few sets, the *ranges*, whose vertices are called *holdable*.

    There is a *need* for each vertex, for each small demand, and for each large demand with an
    owner in `graph.first`. To ignore the other demands can only lower the bound. A *purchase* is a
    set that could be a short class. It costs 1, and meets the needs of its vertices and of the
    demands that contain it. Purchases may overlap, and for each need some purchase meets it.

    A *state* has a set of unmet needs, and some *colors*. A color stands for a long class that is
    paid for. It is the set of vertices that the class may still take, and meets the needs of any
    one independent subset for free. The *value* V of a state is the fewest purchases that, with its
    colors, meet all its unmet needs. The value of a *table* of states with costs is the least
    cost + V.

    With `least` we use only this: in any orientation the sinks are independent, and each other
    vertex has a class in its open neighborhood. So those are the demands, and a state has one more
    color, the *possible sinks*, which meets the demands of any one independent set of owners.
    """

    def __init__(self, family: Family, graph: Graph, places: Iterable[str], least: bool) -> None:
        self.least, self.vertices = least, graph.vertices
        self.clique = graph.hubs | sum(graph.places[place] for place in places)
        demands = graph.demands("open neighborhood" if least else family.demand)
        homes = graph.closed if family.has_homes else {}
        strangers = {v: graph.vertices & ~around for v, around in graph.neighbors.items()}

        def small(sets: dict[int, int]) -> dict[int, int]:
            return {v: each for v, each in sets.items() if not each & ~graph.near[v]}

        # The need of a vertex is its own bit, and that of a small demand the bit after its owner's.
        # The large demands come after all of those.
        need_of = {v: v + 1 for v in small(demands)}
        self.small_demands = mask_of(need_of.values())
        owners = [v for v in members(graph.first) if v in demands and v not in need_of]
        need_of.update({v: graph.vertices.bit_length() + 1 + j for j, v in enumerate(owners)})
        self.large_demands = {need_of[v]: demands[v] for v in owners}
        self.demands = mask_of(need_of.values())

        # The large home of each hub is a range, and all other large homes together are one.
        ranges = {-1: 0 if homes else graph.vertices}
        for v in homes.keys() - small(homes).keys():
            key = v if graph.hubs >> v & 1 else -1
            ranges[key] = ranges.get(key, 0) | homes[v]
        self.ranges = {each & ~mask_of(small(strangers)) for each in ranges.values()}
        self.holdable = mask_of(v for each in self.ranges for v in members(each))

        regions = {1 << v for v in graph.near}
        regions.update(self.clique & graph.near[v] for v in members(self.clique))
        regions.update(x for sets in (demands, homes, strangers) for x in small(sets).values())
        inside = {
            v: mask_of(n for w, n in need_of.items() if demands[w] >> v & 1) for v in graph.near
        }
        purchases = {each for region in regions for each in bought(graph, region, inside, homes)}

        # Each need has conflicts, which cannot share a color with it, and purchases that meet it.
        self.conflicts = dict(graph.neighbors)
        for v, need in need_of.items():
            others = members(graph.neighbors[v])
            self.conflicts[need] = mask_of(need_of[w] for w in others if w in need_of)
        self.options = {
            need: maximal({each >> need << need for each in purchases if each >> need & 1})
            for need in self.conflicts
        }

    def relaxed_table(self, many: int) -> Table:
        """A table whose value is at most the size of any coloring with `many` or more long classes.

        Pay for `many` of the long classes, and let a color stand for each. Purchase what the other
        long classes have of Q, and purchase the short classes. That meets the needs of the small
        demands, of Q, and of the vertices that are not holdable.
        """
        unmet = self.small_demands | self.clique | self.vertices & ~self.holdable
        return {tidy(unmet, self.demands * self.least, [self.holdable] * many): many}

    def full_table(self, many: int) -> Table:
        """A table whose value is at most the number of the graph.

        For a coloring with fewer than `many` long classes, purchase the short classes and pay for
        the long ones. The color for a long class is its range, cut down to the large demands that
        it serves. The needs of those demands are then met from the start.
        """
        table, colors = self.relaxed_table(many), set(self.ranges)
        for demand in self.large_demands.values():
            colors |= {color & demand for color in colors}
        for cost in range(many):
            for chosen in combinations_with_replacement(sorted(colors - {0}), cost):
                pairs = product(chosen, self.large_demands.items())
                met = mask_of(need for color, (need, demand) in pairs if not color & ~demand)
                unmet = (self.vertices | self.demands) & ~met
                state = tidy(unmet, self.demands * self.least, chosen)
                table[state] = min(cost, table.get(state, cost))
                require(len(table) <= MOST_SETS, "there are too many states")
        return table


def bought(graph: Graph, region: int, inside: dict[int, int], homes: dict[int, int]) -> list[int]:
    """The needs met by each purchase in a region. `inside[v]` has the demands that contain v."""
    found = [(0, -1, -1)]  # A set, the demands that contain it, and the owners of its homes.
    for v in members(region):
        found += [
            (chosen | 1 << v, served & inside[v], owners & homes.get(v, -1))
            for chosen, served, owners in found
            if not chosen & graph.neighbors[v] and owners & homes.get(v, -1)
        ]
        require(len(found) <= MOST_SETS, "there are too many purchases")
    return [chosen | served for chosen, served, _ in found[1:]]


def maximal(sets: set[int]) -> list[int]:
    kept: list[int] = []
    for each in sorted(sets, reverse=True):
        if all(each & ~other for other in kept):
            kept.append(each)
    return kept


# Part 4. The value of a table, by dynamic programming.


def tidy(unmet: int, sinks: int, colors: Iterable[int]) -> State:
    """V depends neither on the order of the colors, nor on what they hold of the met needs."""
    useful = [color & unmet for color in colors if color & unmet]
    return unmet, sinks & unmet, tuple(sorted(useful, reverse=True))


def meet(cover: Cover, table: Table, need: int) -> Table:
    """Meet the first unmet need in every possible way, which keeps the value of the table.

    Of the purchases, only those are tried that meet a maximal set of the needs from this one on. A
    color that takes the need can no longer take its conflicts.
    """
    bit, allowed = 1 << need, ~cover.conflicts[need]
    result: Table = {}
    for state, cost in table.items():
        (unmet, sinks, colors), ways = state, [(state, cost)]
        if unmet & bit:
            ways = [(tidy(unmet & ~each, sinks, colors), cost + 1) for each in cover.options[need]]
            if sinks & bit:
                ways.append((tidy(unmet & ~bit, sinks & allowed, colors), cost))
            for j in (j for j, color in enumerate(colors) if color & bit):
                changed = (*colors[:j], colors[j] & allowed, *colors[j + 1 :])
                ways.append((tidy(unmet & ~bit, sinks, changed), cost))
        for after, total in ways:
            result[after] = min(total, result.get(after, total))
    require(len(result) <= MOST_SETS, "there are too many states")
    return result


def prune(table: Table, priceless: int) -> Table:
    """Drop each state s that a kept state t beats, which keeps the value of the table.

    Pair off the colors of s and t in any way. A need is *lost* if it is unmet in t, but is met in
    s or lies in a color of s and not in its partner. From t, do what is best from s, and make one
    more purchase for each lost need. So V(t) <= V(s) + the number of lost needs, and t *beats* s
    if its cost is lower by at least that number. For part 5, no `priceless` need may be lost.
    """
    kept: list[tuple[int, int, tuple[int, ...], int]] = []
    for state in sorted(table, key=lambda x: (table[x], size(x[0]), -x[1] - sum(x[2]), x)):
        met, cost = ~state[0], table[state]
        for unmet, sinks, colors, lower in kept:
            if size(unmet & met) + lower <= cost:
                lost = met | state[1] & ~sinks
                for color, partner in zip_longest(state[2], colors, fillvalue=0):
                    lost |= color & ~partner
                if size(unmet & lost) + lower <= cost and not unmet & lost & priceless:
                    break
        else:
            kept.append((*state, cost))
    return {(unmet, sinks, colors): cost for unmet, sinks, colors, cost in kept}


def sweep(cover: Cover, table: Table, needs: Iterable[int], priceless: int = 0) -> Table:
    for need in needs:
        if any(unmet >> need & 1 for unmet, _, _ in table):
            table = prune(meet(cover, table, need), priceless)
    return table


def value(cover: Cover, table: Table) -> int:
    """Once all needs are met, V is 0."""
    return min(sweep(cover, table, sorted(cover.options)).values())


# Part 5. The lower bound for all n.


def values_by_length(family: Family, cover: Cover, table: Table) -> Periodic:
    """The value of a starting table for every length from M on, where M is that of the *model*.

    The model has M = 2c + 2 slabs, where c = m + 4r, and `cover` and `table` are its own. Which
    sets of a vertex are small is the same in all slabs but m + r at each end, and whether it is
    holdable in all but m + 2r. So the starting table treats these middle slabs alike, place by
    place. A purchase that meets a need of slab i lies in the hubs and within 2r of i. So it treats
    the middle slabs beyond i + 2r alike, and so does a color that takes the need.

    Slab d = c + 2r + 2 is the last middle slab, and is more than 2r past c + 1. So up to slab
    c + 1, each step treats it exactly as it would treat any number of copies inserted beside it.
    `prune` does too, as no need of slab d may be lost. So a table of the model stands for one in
    each longer graph, in which each state has the bits of slab d several times.

    In round j = 0, 1, ... the table stands for those of all lengths from M + j on, after c + j
    slabs. The round sweeps one more slab, and finishes a copy of the table for the length M + j.
    The longer graphs have one more copy of slab d. To make room for it, the bits up to slab d move
    back by a slab. The needs ahead are then those of the model. So are their options, which leave
    out the earlier needs, because the model already has every kind of region. So all rounds do the
    same, and once a table recurs, but for a constant cost, the values are periodic.
    """
    width, c = family.slab_bits, family.margin + 4 * family.reach
    copied: int = (c + 2 * family.reach + 1) * width
    priceless = mask_of(range(copied, copied + width))

    def moved(mask: int) -> int:
        return mask % (1 << copied + width) >> width | mask >> copied << copied

    table = sweep(cover, table, range(c * width), priceless)
    seen: dict[frozenset[tuple[State, int]], tuple[int, int]] = {}
    values: list[int] = []
    while True:
        lowest = min(table.values())
        shape = frozenset((state, cost - lowest) for state, cost in table.items())
        if shape in seen:
            j, earlier = seen[shape]
            return Periodic(2 * c + 2, 2 * c + 2 + j, len(values) - j, lowest - earlier, values)
        require(len(values) < MOST_SLABS, "the tables do not recur")
        seen[shape] = len(values), lowest
        table = sweep(cover, table, range(c * width, (c + 1) * width), priceless)
        values.append(value(cover, table))
        table = {tidy(moved(x[0]), moved(x[1]), map(moved, x[2])): y for x, y in table.items()}


def attempts(family: Family, graph: Graph) -> Iterable[tuple[int, Cover]]:
    """Each number of long classes, with a cover for each maximal choice of the places of Q."""
    joined = {frozenset(pair) for pair in family.far_edges}
    cliques: list[set[str]] = [set()]
    for p in graph.places:
        cliques += [x | {p} for x in cliques if all(frozenset((p, q)) in joined for q in x | {p})]
    largest = [x for x in cliques if not any(x < other for other in cliques)]
    covers = [Cover(family, graph, places, bool(family.least)) for places in largest]
    return product(range(1, MOST_LONG_CLASSES + 1), covers)


def bounds_for_long_graphs(family: Family, claim: Periodic) -> Periodic:
    """Every full table gives lower bounds. The test at 10**6 only chooses a promising one."""
    for many, cover in attempts(family, family.graph(2 * (family.margin + 4 * family.reach) + 2)):
        relaxed = values_by_length(family, cover, cover.relaxed_table(many))
        large = range(10**6, 10**6 + relaxed.period * claim.period)
        if all(relaxed.at(family.length(n)) >= claim.at(n) for n in large):
            return values_by_length(family, cover, cover.full_table(many))
    raise ValueError("the lower bounds for large n stay below the claim")


def bound_for_one_graph(family: Family, graph: Graph, goal: int) -> int:
    """Do the same for one graph. If that falls short, make every vertex a hub, and so every class
    short, and try each orientation. That bound ignores nothing, but only a small graph allows it.
    """
    for many, cover in attempts(family, graph):
        if value(cover, cover.relaxed_table(many)) >= goal:
            if (bound := value(cover, cover.full_table(many))) >= goal:
                return bound
            break
    ways = [[arc, arc[::-1]] if family.least else [arc] for arc in graph.arcs]
    require(math.prod(map(len, ways)) <= MOST_SETS, "there are too many orientations")
    covers = (Cover(family, Graph(graph.numbers, arcs), (), False) for arcs in product(*ways))
    return min(value(cover, cover.full_table(1)) for cover in covers)


def prove_lower_bound(family: Family, claim: Periodic) -> None:
    """Compare the bounds with the claim, as far as the remark at `Periodic` asks."""
    bounds = bounds_for_long_graphs(family, claim)
    steady = max(claim.first, family.start, -((family.offset - bounds.first) // family.factor))
    for n in range(steady, steady + math.lcm(bounds.period, claim.period) + 1):
        bound = bounds.at(family.length(n))
        require(bound == claim.at(n), f"the lower bound for n = {n} is only {bound}")
    print(f"The lower bound holds for all n >= {steady}.", flush=True)
    for n in range(claim.smallest, steady):
        is_long = n >= family.start and family.length(n) >= bounds.smallest
        if not (is_long and bounds.at(family.length(n)) == claim.at(n)):
            bound = bound_for_one_graph(family, family.member(n), claim.at(n))
            require(bound == claim.at(n), f"the lower bound for n = {n} is only {bound}")


def prove(text: str) -> None:
    theorem = json.loads(text, parse_float=int, parse_constant=int)  # These refuse all fractions.
    family, claim = Family(theorem), Periodic(*(theorem[key] for key in Periodic._fields))
    smallest, first, period, step, values = claim
    require(period >= 1 and period <= len(values) == first + period - smallest, "bad 'values'")
    print(*family.description(smallest), sep="\n")
    print("Claim:", ", ".join(f"f({n}) = {each}" for n, each in enumerate(values, smallest)) + ",")
    print(f"  and f(n + {period}) = f(n) + {step} for all n >= {first}.", flush=True)
    prove_upper_bound(family, claim, theorem)
    print(f"The upper bound holds for all n >= {smallest}.", flush=True)
    prove_lower_bound(family, claim)
    print("It holds for each smaller n too.\nProved.")


if __name__ == "__main__":
    path = Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).with_name("theorem.json")
    try:
        prove(path.read_text(encoding="utf-8"))
    except (OSError, ValueError) as error:
        sys.exit(f"Not proved: {error}.")
    except (ArithmeticError, AttributeError, LookupError, TypeError) as error:
        sys.exit(f"Not proved: a field of {path} is missing or malformed ({error!r}).")

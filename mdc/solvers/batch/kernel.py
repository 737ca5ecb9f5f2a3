"""A minimum coloring of one small graph, with every set held in a machine word.

For k = 1, 2, …, each class keeps the set of vertices that it may still hold. A demand that no
class lies in is served by narrowing a class to it, or by opening a new one inside it. When all
are served, the vertices are colored from these lists, and the classes never opened take any.

Nothing is missed: in a coloring with k classes, the class inside the demand at hand is either open
already or not, and both cases are tried. A class that was passed over for a demand may not come to
lie in it later, since that case is done. Lists only shrink, so if they cannot be colored now, they
never can. Nothing is invented: a narrowed class that stays empty takes a vertex of its list. That
vertex was not alone, or its class would serve for both, and fewer than k colors would do.

With homes, which are the closed neighborhoods, a class that takes a vertex keeps on its list only
those that still share a home with all its members.

Numba compiles this same source (`compiled_kernel.py`), so it has loops and whole numbers only.
"""

from collections.abc import MutableSequence, Sequence

from mdc.graphs.rules import DIRECTED, DOMINATED, DOMINATION, PROPER, TOTAL, UNDIRECTED

SERVES = (DIRECTED, UNDIRECTED, TOTAL, DOMINATED, DOMINATION, PROPER)
MAX_KERNEL_ORDER = 62
_SPARSE_DEGREE = 4
Words = MutableSequence[int]


def lowest(members: int) -> int:
    return (members & -members).bit_length() - 1


def size(members: int) -> int:
    return members.bit_count()


def zeros(length: int) -> Words:
    return [0] * length


def solve_many(
    adjacent: Sequence[Words],
    reach: Sequence[Words],
    colors: Sequence[Words],
    least: Words,
    steps: int,
    has_homes: bool,
) -> Words:
    numbers = zeros(len(adjacent))
    for at in range(len(adjacent)):
        numbers[at] = solve_words(adjacent[at], reach[at], colors[at], least[at], steps, has_homes)
    return numbers


def solve_words(
    adjacent: Words, reach: Words, colors: Words, least: int, steps: int, has_homes: bool
) -> int:
    """The number of colors, which must be `least` or more, and the colors.

    If the steps run out, it is -k, where k is the fewest that have not been ruled out.
    """
    n, demands = len(adjacent), _minimal(reach)
    within, overlaps, budget, ends = zeros(n), zeros(len(demands)), zeros(1), 0
    for at, members in enumerate(demands):
        while members:
            within[lowest(members)] |= 1 << at
            members &= members - 1
    for at, members in enumerate(demands):
        overlaps[at] = _meeting_and_holding(members, within)[0]
    for neighbors in adjacent:
        ends += size(neighbors)
    # Where there are many edges, most lists cannot be colored, and it pays to find out early.
    is_dense, budget[0] = ends > _SPARSE_DEGREE * n, steps
    mates = zeros(n if has_homes else 0)  # Those with which each vertex could share a class.
    for vertex in range(len(mates)):
        mates[vertex] = _seen_from(adjacent[vertex] | 1 << vertex, adjacent) & ~adjacent[vertex]
    for k in range(max(least, 1), n + 1):
        if _serve(k, adjacent, mates, demands, within, overlaps, colors, budget, is_dense):
            return k
        if budget[0] < 0:
            return -k
    return 0


def _minimal(reach: Words) -> Words:
    """The demands that hold no other, the smallest first."""
    kept, count = zeros(len(reach)), 0
    for vertex, demand in enumerate(reach):
        is_minimal = demand != 0
        for other, smaller in enumerate(reach):
            if smaller and not smaller & ~demand and (smaller != demand or other < vertex):
                is_minimal = False
                break
        if is_minimal:
            at, count = count, count + 1
            while at and size(kept[at - 1]) > size(demand):
                kept[at], at = kept[at - 1], at - 1
            kept[at] = demand
    return kept[:count]


def _meeting_and_holding(members: int, within: Words) -> tuple[int, int]:
    """The demands that hold some of these vertices, and those that hold all."""
    some, every = 0, -1
    while members:
        demands = within[lowest(members)]
        some, every, members = some | demands, every & demands, members & members - 1
    return some, every


def _seen_from(hosts: int, adjacent: Words) -> int:
    seen = hosts
    while hosts:
        seen, hosts = seen | adjacent[lowest(hosts)], hosts & hosts - 1
    return seen


def _count_apart(vertices: int, mates: Words) -> int:
    """So many of them need a class each."""
    count = 0
    while vertices:
        vertices, count = vertices & ~mates[lowest(vertices)], count + 1
    return count


def _needs_more_than(spare: int, vertices: int, adjacent: Words) -> bool:
    """Whether it is quickly seen that `spare` colors are too few for these vertices."""
    if spare <= 0:
        return spare < 0 or vertices != 0
    left = vertices if spare == 1 else 0
    while left:
        if adjacent[lowest(left)] & vertices:
            return True
        left &= left - 1
    return False


def _serve(
    k: int,
    adjacent: Words,
    mates: Words,
    demands: Words,
    within: Words,
    overlaps: Words,
    colors: Words,
    budget: Words,
    is_dense: bool,
) -> bool:
    everything, count = (1 << len(adjacent)) - 1, len(demands)
    allowed, meeting, passed = zeros(k + 1), zeros(k + 1), zeros(k + 1)
    # By depth: the demands left, the classes open, the demand at hand, and the class tried for it.
    unserved, opened, chosen, tried = zeros(count + 2), zeros(count + 2), zeros(count), zeros(count)
    old_allowed, old_meeting = zeros(count), zeros(count)
    unserved[0], depth, is_new = (1 << count) - 1, 0, True
    while depth >= 0 and budget[0] >= 0:
        left, classes = unserved[depth], opened[depth]
        if is_new:
            budget[0] -= 1
            once = twice = covered = 0
            for color in range(classes):
                twice |= once & meeting[color]
                once |= meeting[color]
                covered |= allowed[color]
            # Disjoint demands that no class meets need a new one each; the rest need what is spare.
            apart, spare = left & ~once, k - classes
            while apart:
                demand = lowest(apart)
                apart &= ~overlaps[demand]
                covered |= demands[demand]
                spare -= 1
            is_hopeless = _needs_more_than(spare, everything & ~covered, adjacent)
            if not is_hopeless and (is_dense or not left):
                is_hopeless = not _color(k, classes, allowed, adjacent, mates, colors, budget)
            if not (is_hopeless or left):
                _fill_empty_classes(k, classes, allowed, colors)
                return True
            if is_hopeless:
                depth, is_new = depth - 1, False
                continue
            chosen[depth], color = lowest(left & ~once or left & ~twice or left), 0
        else:
            color = tried[depth]
            allowed[color], meeting[color] = old_allowed[depth], old_meeting[depth]
            passed[color] |= 1 << chosen[depth]
            color += 1
        demand = chosen[depth]
        while color < classes and not meeting[color] >> demand & 1:
            color += 1
        if color > classes or color == k:
            for color in range(min(classes + 1, k)):
                passed[color] &= ~(1 << demand)
            depth, is_new = depth - 1, False
            continue
        tried[depth], old_allowed[depth], old_meeting[depth] = color, allowed[color], meeting[color]
        allowed[color] = demands[demand] & (allowed[color] if color < classes else everything)
        meeting[color], served = _meeting_and_holding(allowed[color], within)
        is_new = not served & passed[color]  # Or else this case has been tried.
        if is_new:
            depth += 1
            unserved[depth], opened[depth] = left & ~served, max(classes, color + 1)
    return False


def _color(
    k: int,
    narrowed: int,
    allowed: Words,
    adjacent: Words,
    mates: Words,
    colors: Words,
    budget: Words,
) -> bool:
    """Color from the lists, the vertex with the fewest choices first."""
    n = len(adjacent)
    left = (1 << n) - 1
    takes, vertices, old_takes, in_use = zeros(k), zeros(n), zeros(n), zeros(n + 1)
    hosts, old_hosts, has_homes = zeros(k), zeros(n), len(mates) > 0
    for color in range(k):
        takes[color], hosts[color] = allowed[color] if color < narrowed else left, left
    in_use[0], depth, is_new = narrowed, 0, True
    while 0 <= depth < n and budget[0] >= 0:
        choices = min(in_use[depth] + 1, k)  # The unused classes are all alike.
        if is_new:
            budget[0] -= 1
            once = twice = thrice = 0
            for color in range(choices):
                thrice |= twice & takes[color]
                twice |= once & takes[color]
                once |= takes[color]
            is_stuck = left & ~once != 0
            if has_homes and in_use[depth] < k:  # Those that only the unused class can take.
                is_stuck = in_use[depth] + _count_apart(left & ~twice, mates) > k
            if is_stuck:
                depth, is_new = depth - 1, False
                continue
            vertex, color = lowest(left & ~twice or left & ~thrice or left), 0
        else:
            vertex = vertices[depth]
            color, left = colors[vertex], left | 1 << vertex
            takes[color], hosts[color] = old_takes[depth], old_hosts[depth]
            # A color that took nothing from a neighbor was as good as any.
            color = color + 1 if has_homes or takes[color] & adjacent[vertex] & left else choices
        while color < choices and not takes[color] >> vertex & 1:
            color += 1
        if color == choices:
            depth, is_new = depth - 1, False
            continue
        vertices[depth], colors[vertex], old_takes[depth] = vertex, color, takes[color]
        takes[color] &= ~adjacent[vertex]
        if has_homes:
            old_hosts[depth] = hosts[color]
            hosts[color] &= adjacent[vertex] | 1 << vertex
            takes[color] &= _seen_from(hosts[color], adjacent)
        left &= ~(1 << vertex)
        in_use[depth + 1] = max(in_use[depth], color + 1)
        depth, is_new = depth + 1, True
    return depth == n


def _fill_empty_classes(k: int, narrowed: int, allowed: Words, colors: Words) -> None:
    sizes = zeros(k)
    for color in colors:
        sizes[color] += 1
    for color in range(narrowed):
        if not sizes[color]:
            colors[lowest(allowed[color])] = color

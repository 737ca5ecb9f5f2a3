"""The kernel: a backtracking search for a minimum coloring of one small graph, on bitmasks.

A *demand* is a vertex set that must contain a whole class. The search tries k = 1, 2, … colors.
Each class has a *list*, the vertices that it may still contain. If a demand contains no list,
either a list is narrowed to the demand, or a new class is opened with the demand as its list. Then
the vertices are colored from the lists. A class that was never opened may take any vertex.

No coloring is missed. In a coloring with k classes, the class inside the current demand is either
open already or not, and both cases are tried. Once a class has been tried for a demand, later
branches may not narrow its list into that demand, since that case is done. Lists only shrink, so if
the graph cannot be colored from them now, it never can.

The result is valid. An opened class that stays empty takes a vertex v from its list. The old class
of v was not {v}: otherwise {v} would do for both classes, and fewer than k colors would suffice.

If each class must lie in a closed neighborhood (`has_homes`), a class that takes a vertex keeps on
its list only the vertices that lie in one such neighborhood together with all its members.

Numba compiles this same source (`compiled_kernel.py`), so it uses only loops and integers.
"""

from collections.abc import MutableSequence, Sequence

from mdc.graphs.rules import DIRECTED, DOMINATED, DOMINATION, PROPER, TOTAL, UNDIRECTED

SERVES = (DIRECTED, UNDIRECTED, TOTAL, DOMINATED, DOMINATION, PROPER)
MAX_KERNEL_ORDER = 62
"""The most vertices for which a vertex set fits in a signed 64-bit bitmask, with a bit to spare."""
_SPARSE_DEGREE = 4
IntList = MutableSequence[int]


def lowest(members: int) -> int:
    """Return the index of the lowest set bit."""
    return (members & -members).bit_length() - 1


def size(members: int) -> int:
    return members.bit_count()


def zeros(length: int) -> IntList:
    return [0] * length


def solve_many(
    adjacent: Sequence[IntList],
    demand_of: Sequence[IntList],
    colors: Sequence[IntList],
    least: IntList,
    steps: int,
    has_homes: bool,
) -> IntList:
    """Run `solve_one` on each graph, and return the results. The sequences have a row per graph."""
    numbers = zeros(len(adjacent))
    for at in range(len(adjacent)):
        numbers[at] = solve_one(
            adjacent[at], demand_of[at], colors[at], least[at], steps, has_homes
        )
    return numbers


def solve_one(
    adjacent: IntList, demand_of: IntList, colors: IntList, least: int, steps: int, has_homes: bool
) -> int:
    """Return χd, and write a minimum coloring into `colors`. `least` is a lower bound on χd.

    Each vertex has two bitmasks: its neighbors, and its demand (the set that must contain a class).
    After more than `steps` steps, return -k, where k is the fewest colors not yet ruled out.
    """
    n, demands = len(adjacent), _minimal_demands(demand_of)
    # `containing[v]` is the set of demands that contain v, and `overlaps[d]` is the set of demands
    # that intersect demand d. `budget[0]` counts the steps left.
    containing, overlaps, budget, degree_sum = zeros(n), zeros(len(demands)), zeros(1), 0
    for at, members in enumerate(demands):
        while members:
            containing[lowest(members)] |= 1 << at
            members &= members - 1
    for at, members in enumerate(demands):
        overlaps[at] = _meeting_and_containing(members, containing)[0]
    for neighbors in adjacent:
        degree_sum += size(neighbors)
    # In a dense graph the lists rarely allow a coloring, so it pays to try one at every step.
    is_dense, budget[0] = degree_sum > _SPARSE_DEGREE * n, steps
    compatible = zeros(n if has_homes else 0)  # For each vertex, those that could share its class.
    for vertex in range(len(compatible)):
        compatible[vertex] = (
            _closed_neighborhood(adjacent[vertex] | 1 << vertex, adjacent) & ~adjacent[vertex]
        )
    for k in range(max(least, 1), n + 1):
        if _serve_demands(
            k, adjacent, compatible, demands, containing, overlaps, colors, budget, is_dense
        ):
            return k
        if budget[0] < 0:
            return -k
    return 0


def _minimal_demands(demand_of: IntList) -> IntList:
    """Return the distinct non-empty bitmasks that have no other as a subset, smallest first."""
    kept, count = zeros(len(demand_of)), 0
    for vertex, demand in enumerate(demand_of):
        is_minimal = demand != 0
        for other, smaller in enumerate(demand_of):
            if smaller and not smaller & ~demand and (smaller != demand or other < vertex):
                is_minimal = False
                break
        if is_minimal:
            at, count = count, count + 1
            while at and size(kept[at - 1]) > size(demand):
                kept[at], at = kept[at - 1], at - 1
            kept[at] = demand
    return kept[:count]


def _meeting_and_containing(members: int, containing: IntList) -> tuple[int, int]:
    """Return two bitmasks over the demands: those that meet `members`, and those that hold all."""
    some, every = 0, -1
    while members:
        demands = containing[lowest(members)]
        some, every, members = some | demands, every & demands, members & members - 1
    return some, every


def _closed_neighborhood(centers: int, adjacent: IntList) -> int:
    """Return the given vertices together with all their neighbors."""
    reached = centers
    while centers:
        reached, centers = reached | adjacent[lowest(centers)], centers & centers - 1
    return reached


def _count_incompatible(vertices: int, compatible: IntList) -> int:
    """Return the size of a greedy subset of `vertices` in which no two can share a class."""
    count = 0
    while vertices:
        vertices, count = vertices & ~compatible[lowest(vertices)], count + 1
    return count


def _needs_more_than(spare: int, vertices: int, adjacent: IntList) -> bool:
    """Return True if `spare` colors cannot color `vertices`. Always False if `spare` exceeds 1."""
    if spare <= 0:
        return spare < 0 or vertices != 0
    left = vertices if spare == 1 else 0
    while left:
        if adjacent[lowest(left)] & vertices:
            return True
        left &= left - 1
    return False


def _serve_demands(
    k: int,
    adjacent: IntList,
    compatible: IntList,
    demands: IntList,
    containing: IntList,
    overlaps: IntList,
    colors: IntList,
    budget: IntList,
    is_dense: bool,
) -> bool:
    """Search for a valid coloring with k colors, and write it into `colors`.

    Return False if there is none, or if the budget runs out.
    """
    everything, count = (1 << len(adjacent)) - 1, len(demands)
    # For each class: its list, the demands that the list intersects, and the demands for which the
    # class has already been tried.
    allowed, meeting, tried_for = zeros(k + 1), zeros(k + 1), zeros(k + 1)
    # For each depth: the unserved demands, the number of open classes, the current demand, and the
    # class being tried for it. `is_new` is False when the search has backtracked to a depth.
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
            # Disjoint demands that intersect no list each need a new class. The vertices outside
            # all lists and those demands must be colored with the spare classes.
            disjoint, spare = left & ~once, k - classes
            while disjoint:
                demand = lowest(disjoint)
                disjoint &= ~overlaps[demand]
                covered |= demands[demand]
                spare -= 1
            is_hopeless = _needs_more_than(spare, everything & ~covered, adjacent)
            if not is_hopeless and (is_dense or not left):
                is_hopeless = not _color_from_lists(
                    k, classes, allowed, adjacent, compatible, colors, budget
                )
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
            tried_for[color] |= 1 << chosen[depth]
            color += 1
        demand = chosen[depth]
        while color < classes and not meeting[color] >> demand & 1:
            color += 1
        if color > classes or color == k:
            for color in range(min(classes + 1, k)):
                tried_for[color] &= ~(1 << demand)
            depth, is_new = depth - 1, False
            continue
        tried[depth], old_allowed[depth], old_meeting[depth] = color, allowed[color], meeting[color]
        allowed[color] = demands[demand] & (allowed[color] if color < classes else everything)
        meeting[color], served = _meeting_and_containing(allowed[color], containing)
        is_new = not served & tried_for[color]  # Otherwise this case has been tried already.
        if is_new:
            depth += 1
            unserved[depth], opened[depth] = left & ~served, max(classes, color + 1)
    return False


def _color_from_lists(
    k: int,
    opened: int,
    allowed: IntList,
    adjacent: IntList,
    compatible: IntList,
    colors: IntList,
    budget: IntList,
) -> bool:
    """Color the graph so that each class c < `opened` stays within `allowed[c]`, or return False.

    The other classes may take any vertex. A vertex with the fewest choices is colored first.
    """
    n = len(adjacent)
    left = (1 << n) - 1
    lists, vertices, old_lists, in_use = zeros(k), zeros(n), zeros(n), zeros(n + 1)
    # `centers[c]` is the set of vertices whose closed neighborhood contains all of class c.
    centers, old_centers, has_homes = zeros(k), zeros(n), len(compatible) > 0
    for color in range(k):
        lists[color], centers[color] = allowed[color] if color < opened else left, left
    in_use[0], depth, is_new = opened, 0, True
    while 0 <= depth < n and budget[0] >= 0:
        choices = min(in_use[depth] + 1, k)  # The unused classes are interchangeable.
        if is_new:
            budget[0] -= 1
            once = twice = thrice = 0
            for color in range(choices):
                thrice |= twice & lists[color]
                twice |= once & lists[color]
                once |= lists[color]
            is_stuck = left & ~once != 0
            if has_homes and in_use[depth] < k:  # Count the new classes that are still needed.
                is_stuck = in_use[depth] + _count_incompatible(left & ~twice, compatible) > k
            if is_stuck:
                depth, is_new = depth - 1, False
                continue
            vertex, color = lowest(left & ~twice or left & ~thrice or left), 0
        else:
            vertex = vertices[depth]
            color, left = colors[vertex], left | 1 << vertex
            lists[color], centers[color] = old_lists[depth], old_centers[depth]
            # If this color was blocking no uncolored neighbor, other colors would fail too.
            color = color + 1 if has_homes or lists[color] & adjacent[vertex] & left else choices
        while color < choices and not lists[color] >> vertex & 1:
            color += 1
        if color == choices:
            depth, is_new = depth - 1, False
            continue
        vertices[depth], colors[vertex], old_lists[depth] = vertex, color, lists[color]
        lists[color] &= ~adjacent[vertex]
        if has_homes:
            old_centers[depth] = centers[color]
            centers[color] &= adjacent[vertex] | 1 << vertex
            lists[color] &= _closed_neighborhood(centers[color], adjacent)
        left &= ~(1 << vertex)
        in_use[depth + 1] = max(in_use[depth], color + 1)
        depth, is_new = depth + 1, True
    return depth == n


def _fill_empty_classes(k: int, opened: int, allowed: IntList, colors: IntList) -> None:
    """Give each empty class c < `opened` one member: the lowest vertex in `allowed[c]`."""
    sizes = zeros(k)
    for color in colors:
        sizes[color] += 1
    for color in range(opened):
        if not sizes[color]:
            colors[lowest(allowed[color])] = color

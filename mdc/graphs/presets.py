"""Presets: ready-made oriented paths, cycles and trees with any number of vertices."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from mdc.basics.arrays import Ints
from mdc.basics.errors import InputError
from mdc.basics.limits import check_vertex_count, whole_number
from mdc.basics.progress import blocks
from mdc.basics.wording import listed, quoted
from mdc.graphs.digraph import ArcList
from mdc.graphs.recognition import recognize
from mdc.graphs.shapes.rows import OrientedCycle, OrientedPath
from mdc.graphs.shapes.shape import Shape, word_of

DEFAULT_SIZE = 12


def alternating_word(arcs: int, first: str = "<") -> str:
    """Return `arcs` alternating directions as a string such as `<><>`, starting with `first`."""
    return (("<>" if first == "<" else "><") * (arcs // 2 + 1))[:arcs]


def _random_word(arcs: int, seed: int | None) -> str:
    return word_of(np.random.default_rng(seed).integers(2, size=arcs, dtype=np.bool_))


def _random_tree(n: int, seed: int | None) -> tuple[Ints, Ints]:
    """Return the tails and heads of a uniformly random labeled oriented tree.

    The tree is decoded from a random Prüfer sequence, and each edge gets a random direction.
    """
    random = np.random.default_rng(seed)
    parents = np.append(random.integers(n, size=n - 2), n - 1)
    children_left = np.bincount(parents, minlength=n).tolist()
    sequence, leaves = parents.tolist(), []
    scanned = leaf = children_left.index(0)
    for block in blocks(range(n - 2), "Growing the tree"):
        for parent in sequence[block.start : block.stop]:
            leaves.append(leaf)
            children_left[parent] -= 1
            if not children_left[parent] and parent < scanned:
                leaf = parent
            else:
                scanned = leaf = children_left.index(0, scanned + 1)
    children = np.array([*leaves, leaf])
    downward = random.integers(2, size=n - 1, dtype=np.bool_)
    return np.where(downward, parents, children), np.where(downward, children, parents)


def _downward(parent_of: Callable[[Ints], Ints]) -> Callable[[int, int | None], tuple[Ints, Ints]]:
    """Return a function (n, seed) -> (tails, heads) for a tree with all arcs from parent to child.

    `parent_of` maps an array of vertices to their parents.
    """
    return lambda n, _: (parent_of(np.arange(1, n)), np.arange(1, n))


_WORDS: dict[str, Callable[[int, int | None], str]] = {
    "directed": lambda arcs, _: ">" * arcs,
    "alternating": lambda arcs, _: alternating_word(arcs, ">"),
    "optimal": lambda arcs, _: alternating_word(arcs, "<"),
    "random": _random_word,
}
_TREES = {
    "star": _downward(np.zeros_like),
    "caterpillar": _downward(lambda child: (child - 1) // 3 * 3),
    "binary": _downward(lambda child: (child - 1) // 2),
    "random-tree": _random_tree,
}
_ALIASES = {"binary-tree": "binary", "tree": "random-tree"}

ROW_PRESETS, TREE_PRESETS = tuple(_WORDS), tuple(_TREES)
PRESETS = ROW_PRESETS + TREE_PRESETS
SEEDED = ("random", "random-tree")
"""The presets that use a random seed."""


def canonical_name(name: str) -> str:
    """Return the preset's name, resolving an alias. Raise `InputError` if `name` is unknown."""
    name = _ALIASES.get(name, name)
    if name not in PRESETS:
        raise InputError(f"unknown preset {quoted(name)}; the presets are {listed(PRESETS)}")
    return name


def preset(name: str, n: int, *, seed: int | None = None, cycle: bool = False) -> Shape:
    """Return a ready-made oriented path, cycle or tree, to pass to the other functions.

    Parameters
    ----------
    name : str
        A path: "directed" (>>>>), "alternating" (><><), "optimal" (<><>, which has the least χd)
        or "random". Or a tree whose arcs point away from its root: "star", "caterpillar" or
        "binary". Or "random-tree", whose shape and directions are random.
    n : int
        The number of vertices.
    seed : int, optional
        Makes a random preset the same each time.
    cycle : bool, default False
        Make a cycle instead of a path.

    Returns
    -------
    graph
        A graph whose vertices are named v1, v2, and so on.

    Raises
    ------
    InputError
        If the name is unknown, `n` or `seed` is out of range, or `cycle` is given for a tree.

    Examples
    --------
    >>> import mdc
    >>> mdc.color(mdc.preset("optimal", 1000)).chromatic_number
    252
    """
    name, n = canonical_name(name), whole_number(n, "n")
    if n < 1:
        raise InputError(f"n counts vertices and must be at least 1, not {n}")
    check_vertex_count(n)
    if seed is not None and whole_number(seed, "the seed") < 0:
        raise InputError(f"the seed must not be negative, and is {seed}")
    if name in _WORDS:
        shape = OrientedCycle if cycle else OrientedPath
        return shape(_WORDS[name](n if cycle else n - 1, seed))
    if cycle:
        raise InputError(f"the preset {quoted(name)} is a tree, and cannot be read as a cycle")
    if n == 1:
        return OrientedPath("")
    tree = recognize(ArcList(tuple(range(n)), *_TREES[name](n, seed), keeps_order=True))
    return replace(tree, names=None)

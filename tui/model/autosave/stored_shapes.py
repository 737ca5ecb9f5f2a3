"""Pack and unpack the autosave fields that say where a graph's edges are, for each kind of graph.

The directions are stored separately in the *word*, a string with a `<` or `>` for each edge. The
`unpack_` functions raise ValueError if the fields do not describe a graph of their kind.
"""

import base64
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from mdc.basics.arrays import Ints
from mdc.basics.limits import check_vertex_count
from mdc.graphs.digraph import ArcList
from mdc.graphs.recognition import recognize, underlying
from mdc.graphs.rules import RULES
from mdc.graphs.shapes.general import Forest, GeneralDigraph, Skeleton
from mdc.graphs.shapes.shape import Shape
from mdc.graphs.shapes.trees import OrientedTree


def as_base64(numbers: Ints) -> str:
    """Encode `numbers` as unsigned 32-bit little-endian integers in base64."""
    return base64.b64encode(numbers.astype("<u4").tobytes()).decode()


def from_base64(text: str) -> Ints:
    return np.frombuffer(base64.b64decode(text), "<u4").astype(np.int64)


def pack_general(graph: GeneralDigraph) -> Mapping[str, str]:
    return {
        "n": str(graph.n),
        "near": as_base64(graph.skeleton.near),
        "far": as_base64(graph.skeleton.far),
    }


def unpack_general(word: str, fields: Mapping[str, Any]) -> Shape:
    n, near, far = int(fields["n"]), from_base64(fields["near"]), from_base64(fields["far"])
    check_vertex_count(n)
    if not len(word) == len(near) == len(far) or ((near == far) | (near >= n) | (far >= n)).any():
        raise ValueError("not a digraph")
    skeleton = Skeleton(n, near, far)
    return (Forest if skeleton.is_forest else GeneralDigraph)(word, skeleton=skeleton)


def pack_undirected(graph: GeneralDigraph) -> Mapping[str, str]:
    return {**pack_general(graph), "rule": graph.rule.name}


def unpack_undirected(word: str, fields: Mapping[str, Any]) -> Shape:
    if (rule := RULES[fields["rule"]]).keeps_directions:
        raise ValueError("not a rule for graphs")
    return underlying(unpack_general(word, fields), rule)


def pack_tree(tree: OrientedTree) -> Mapping[str, str]:
    return {"parents": as_base64(tree.rooting.parents[1:])}


def unpack_tree(word: str, fields: Mapping[str, Any]) -> Shape:
    parents = from_base64(fields["parents"])
    children = np.arange(len(word)) + 1
    if not (parents < children).all():
        raise ValueError("not a tree")
    vertices = tuple(range(len(word) + 1))
    tree = recognize(ArcList(vertices, parents, children, keeps_order=True))
    if tree.names != vertices:
        raise ValueError("not in preorder")
    return replace(tree, word=word)

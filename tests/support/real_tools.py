"""Every way in which the field's tools write a graph by default, and the graphs that they write."""

import json
import tempfile
import warnings
from collections.abc import Callable
from functools import partial
from itertools import product
from pathlib import Path
from typing import NamedTuple

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import scipy.io
import scipy.sparse

from tests.support.tools import need, run

SHAPES = {
    "kite": [(0, 1), (0, 2), (1, 2), (3, 2), (3, 4)],
    "claw": [(0, 1), (0, 2), (0, 3)],
    "wedge": [(0, 1), (2, 1)],
    "ring": [(0, 1), (1, 2), (2, 3), (3, 4), (4, 5), (0, 5), (0, 3)],
    "karate": list(nx.karate_club_graph().edges),
}
NAMES = {"numbers": int, "words": lambda v: "abcdefghi"[v % 9] + "x" * (v // 9) + "or"}
NAMES["spaced"] = lambda v: f"Saint {NAMES['words'](v).title()}"


def samples():
    for shape, kind, names, weight, lone in product(
        SHAPES, (nx.DiGraph, nx.Graph), NAMES, (None, 1, 0.5), (False, True)
    ):
        if names == "spaced" and (weight or lone):
            continue
        graph = nx.empty_graph(max(map(max, SHAPES[shape])) + 1 + lone, kind)
        for at, edge in enumerate(SHAPES[shape]):
            graph.add_edge(*edge, **({"weight": weight * (2 + at % 3)} if weight else {}))
        title = f"{shape} {kind.__name__} {names} weight={weight} lone={lone}"
        yield title, nx.relabel_nodes(graph, NAMES[names])


class Way(NamedTuple):
    write: Callable
    """Takes a graph and a path. It returns the text, unless it writes the file."""
    keeps_lone: bool = True
    keeps_arcs: bool = True
    takes_spaces: bool = True

    def output(self, graph):
        with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings(action="ignore"):
            text = self.write(graph, str(Path(folder, "out")))
            return (
                text.encode()
                if isinstance(text, str)
                else next(Path(folder).iterdir()).read_bytes()
            )


def _networkx():
    for name in ("adjlist", "multiline_adjlist", "gml", "graphml", "gexf", "pajek", "network_text"):
        yield name, Way(getattr(nx, f"write_{name}"))
    for name in ("edgelist", "weighted_edgelist"):
        yield name, Way(getattr(nx, f"write_{name}"), keeps_lone=False)
    yield "gzip", Way(lambda g, path: nx.write_edgelist(g, path + ".gz"), keeps_lone=False)
    yield "bzip2", Way(lambda g, path: nx.write_gml(g, path + ".bz2"))
    yield "dot", Way(nx.nx_pydot.write_dot)
    yield "latex", Way(nx.write_latex)
    for name in ("node_link_data", "adjacency_data", "cytoscape_data"):
        yield name, Way(lambda g, _, name=name: json.dumps(getattr(nx, name)(g)))
    for name in ("to_dict_of_lists", "to_dict_of_dicts"):
        yield name, Way(lambda g, _, name=name: str(getattr(nx, name)(g)))
        yield f"{name} JSON", Way(lambda g, _, name=name: json.dumps(getattr(nx, name)(g)))
    yield "edges", Way(lambda g, _: str(g.edges), keeps_lone=False)
    yield "edge data", Way(lambda g, _: repr(g.edges(data=True)), keeps_lone=False)
    yield "adj", Way(lambda g, _: repr(g.adj))


def as_igraph(graph):
    made = igraph.Graph.from_networkx(graph, vertex_attr_hashable="name")
    if isinstance(next(iter(graph)), int):
        del made.vs["name"]
    return made


def _igraph_file(name, graph, path):
    as_igraph(graph).write(path, format=name)


def _igraph():
    for name in ("adjacency", "gml", "graphml", "graphmlz", "dot", "pajek", "leda"):
        yield name, Way(partial(_igraph_file, name))
    for name in ("pickle", "picklez", "svg"):
        yield name, Way(partial(_igraph_file, name))
    for name in ("edgelist", "ncol", "lgl"):
        yield name, Way(partial(_igraph_file, name), keeps_lone=False, takes_spaces=False)
    yield "dimacs", Way(lambda g, path: as_igraph(g).write_dimacs(path, 0, 1))
    yield "print", Way(lambda g, _: str(as_igraph(g)))
    yield "get_edgelist", Way(lambda g, _: str(as_igraph(g).get_edgelist()), keeps_lone=False)
    yield "get_adjlist", Way(lambda g, _: str(as_igraph(g).get_adjlist()))
    yield "get_adjacency", Way(lambda g, _: str(as_igraph(g).get_adjacency()))
    yield "frame", Way(lambda g, _: as_igraph(g).get_edge_dataframe().to_csv(), keeps_lone=False)


FRAMES = {
    "arcs": nx.to_pandas_edgelist,
    "pairs": lambda graph: pd.DataFrame(list(graph.edges)),
    "adjacency": nx.to_pandas_adjacency,
}


def _pandas():
    ways = {
        "csv": lambda frame: frame.to_csv(),
        "csv without index": lambda frame: frame.to_csv(index=False),
        "tsv": lambda frame: frame.to_csv(sep="\t"),
        "string": lambda frame: frame.to_string(),
        "print": str,
        "html": lambda frame: frame.to_html(),
        "dict": lambda frame: str(frame.to_dict()),
        "lines": lambda frame: frame.to_json(orient="records", lines=True),
    }
    for orient in ("columns", "index", "records", "split", "table", "values"):
        ways[f"JSON {orient}"] = lambda frame, orient=orient: frame.to_json(orient=orient)
    for (kind, make), (name, write) in product(FRAMES.items(), ways.items()):
        way = Way(lambda g, _, make=make, write=write: write(make(g)), kind == "adjacency")
        yield f"{kind} {name}", way


def _numpy():
    arrays = {
        "matrix": nx.to_numpy_array,
        "pairs": lambda graph: np.array(nx.convert_node_labels_to_integers(graph).edges),
    }
    ways = {
        "savetxt": lambda array, path: np.savetxt(path, array),
        "commas": lambda array, path: np.savetxt(path, array, delimiter=","),
        "save": lambda array, path: np.save(path, array),
        "savez": lambda array, path: np.savez(path, array),
        "print": lambda array, _: str(array),
        "repr": lambda array, _: repr(array),
        "list": lambda array, _: str(array.tolist()),
    }
    for (kind, make), (name, write) in product(arrays.items(), ways.items()):
        way = Way(lambda g, path, make=make, write=write: write(make(g), path), kind == "matrix")
        yield f"{kind} {name}", way


def _scipy():
    sparse = nx.to_scipy_sparse_array
    yield "mmwrite", Way(lambda g, path: scipy.io.mmwrite(path, sparse(g)))
    yield "mmwrite dense", Way(lambda g, path: scipy.io.mmwrite(path, nx.to_numpy_array(g)))
    yield "hb_write", Way(lambda g, path: scipy.io.hb_write(path, sparse(g, dtype=float)))
    yield "savemat", Way(lambda g, path: scipy.io.savemat(path, {"A": sparse(g)}))
    yield "save_npz", Way(lambda g, path: scipy.sparse.save_npz(path, sparse(g)))
    yield "print", Way(lambda g, _: str(sparse(g)))


def in_nauty(graph):
    rows = ("".join(map(str, row)) for row in nx.to_numpy_array(graph, weight=None, dtype=int))
    flags = "-qz" if graph.is_directed() else "-qg"
    return run(need("nauty-amtog"), flags, stdin=f"n={len(graph)} m\n" + "\n".join(rows) + "\n")


def _nauty():
    lists = ["", "-a", "-A", "-c", "-d", "-e", "-t", "-o1"]
    programs = {
        "showg": lists,
        "listg": [*lists, "-e -l0", "-e -o1", "-H", "-M", "-W", "-b", "-G", "-y", "-s"],
        "copyg": ["-g", "-s", "-z", "-i"],
    }
    for program, choices in programs.items():
        for flags, more in product(choices, ("-h" if program == "copyg" else "-q", "")):
            line = f"{flags} {more}".split()

            def write(graph, _, program=program, line=line):
                return run(need(f"nauty-{program}"), *line, stdin=in_nauty(graph))

            # With these flags nauty itself drops arcs, or lone vertices.
            way = Way(write, "-y" not in line, keeps_arcs={"-t", "-b", "-y", "-i"}.isdisjoint(line))
            yield f"{program} {' '.join(line)}".strip(), way


TOOLS = {"NetworkX": _networkx, "igraph": _igraph, "pandas": _pandas, "NumPy": _numpy}
TOOLS |= {"SciPy": _scipy, "nauty": _nauty}
WAYS = {f"{tool} {name}": way for tool, ways in TOOLS.items() for name, way in ways()}

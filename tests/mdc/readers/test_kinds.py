"""One small graph as many people and tools write it, and what must not be taken for a graph."""

import io
import json
import unicodedata
from itertools import compress, permutations, product

import networkx as nx
import numpy as np
import pytest
import scipy.sparse

import mdc
from mdc.readers.inputs import each_graph, only_graph, read_literal, read_stream
from mdc.readers.shared.entries import Hints
from tests.support.graphs import named_arcs
from tests.support.messages import Notes, refused


def entries(text, **hints):
    found = each_graph(read_stream(io.BytesIO(text.encode()), Hints(**hints), "in"))
    return list(map(only_graph, (iter([each]) for each in found)))


def arcs_in(text, **hints):
    """As read, before any shape is looked for: a misreading must not count on being no tree."""
    [entry] = entries(text, **hints)
    return {f"{tail}>{head}" for tail, head in named_arcs(entry.graph)}, entry.graph.n


LETTERS = {"a>b", "a>c", "b>c", "d>c"}, 4
FROM_0 = {"0>1", "0>2", "1>2", "3>2"}, 4
FROM_1 = {"1>2", "1>3", "2>3", "4>3"}, 4
MATRIX = [[0, 1, 1, 0], [0, 0, 1, 0], [0, 0, 0, 0], [0, 0, 1, 0]]


def matrix(between, *, labels="", entry=str):
    rows = (between.join([*labels[at : at + 1], *map(entry, row)]) for at, row in enumerate(MATRIX))
    return "\n".join(rows)


WITH_LETTERS = [
    "a: b c\nb: c\nd: c",
    "a: b, c\nb: c\nc:\nd: c",
    "Adjacency list:\na : [b, c]\nb : [c]\nc : []\nd : [c]",
    "a:b,c\nb:c\nd:c",
    "a:\tb\tc;\nb:\tc;\nc: -\nd:\tc;",
    "a -> b, c\nb -> c\nc ->\nd -> c",
    "a → b, c; b → c; d → c",
    "a -> {b, c}\nb -> [c]\nd -> c",
    "a -> b\n{a b d} -> c",
    "b <- a\nc <- a, b, d",
    "a -> b, 5\na -> c, 1.5\nb -> c\nd -> c, 2",
    "a b c\nb c\nc\nd c",
    "a,b,c\nb,c\nc\nd,c",
    "a b;\na c;\nb c;\nd c;",
    "flowchart LR\n  A --> B & C\n  B --> C\n  D --> C".translate(str.maketrans("ABCD", "abcd")),
    "{'a': ['b', 'c'], 'b': ['c'], 'd': ['c']}",
    "graph = {\n  'a': {'b', 'c'},  # first\n  'b': ('c',),\n  'c': set(),\n  'd': ['c'],\n}",
    "{'a': {'b': {'weight': 2}, 'c': {}}, 'b': {'c': 1}, 'd': {'c': -1.5}}",
    '{"a": ["b", "c"], "b": ["c"], "d": ["c"]}',
    '{\n  "a": ["b", "c"],\n  "b": ["c"],\n  "d": ["c"],\n}',
    "{a: [b, c], b: [c], d: [c]}",
    "import networkx as nx\nG = nx.DiGraph([('a','b'), ('a','c'), ('b','c'), ('d','c')])",
    "DiGraph([['a','b','c','d'], [('a','b'),('a','c'),('b','c'),('d','c')]], loops=False)",
    'Graph[{a -> b, a -> c, b -> c, d -> c}, VertexLabels -> "Name"]',
    "g = Graph[{a, b, c, d},\n {DirectedEdge[a, b], DirectedEdge[a, c],\n b -> c, d -> c}];",
    r"{a \[DirectedEdge] b, a \[DirectedEdge] c, b \[DirectedEdge] c, d \[DirectedEdge] c}",
    r"$A = \{(a,b),\,(a,c),\ (b,c), (d,c)\}$",
    r"\[ A(D) = \left\{ (a,b), (a,c), (b,c), (d,c) \right\}. \]",
    r"$\{a \to b, a \to c, b \to c, d \to c\}$",
    "[a, b]\n[a, c]\n[b, c]\n[d, c]",
    '[{"source": "a", "target": "b"}, {"source": "a", "target": "c"},\n'
    '{"source": "b", "target": "c"}, {"source": "d", "target": "c"}]',
    json.dumps(
        {
            "nodes": [{"name": name} for name in "abcd"],
            "links": [{"source": t, "target": h} for t, h in [(0, 1), (0, 2), (1, 2), (3, 2)]],
        },
        indent=1,
    ),
    ",a,b,c,d\n" + matrix(",", labels="abcd"),
    '"","a","b","c","d"\n' + matrix(",", labels="abcd", entry=lambda x: f"{x * 2.5}"),
    "from/to;a;b;c;d\n" + matrix(";", labels="abcd", entry=lambda x: "1" * x),
    "  a b c d\n" + matrix(" ", labels="abcd"),
    "a\tb\tc\td\n" + matrix("\t", entry=lambda x: str(bool(x))),
    matrix(" ", labels="abcd"),
    ",d,c,b,a\na,0,1,1,0\nb,0,1,0,0\nc,0,0,0,0\nd,0,1,0,0",
    "Table 2\n,a,b,c,d\n" + matrix(",", labels="abcd") + "\nTotal,0,1,3,0",
    "D,C,B,A,\n0,1,1,0,a\n0,1,0,0,b\n0,0,0,0,c\n0,1,0,0,d",
    ",a,b,c,d,note\n" + matrix(",", labels="abcd").replace("\n", ",x\n"),
    "Vertex,Color,Points To\na,,b c\nb,,c\nc,,\nd,,c",
    ",0,1\n0,a,b\n1,a,c\n2,b,c\n3,d,c",
    ",x,y,w\n7,a,b,1\n3,a,c,1\n9,b,c,2\n1,d,c,2",
    '"V1" "V2"\n"1" "a" "b"\n"2" "a" "c"\n"3" "b" "c"\n"4" "d" "c"',
    "  target source\n0      b      a\n1      c      a\n2      c      b\n3      c      d",
    "id,u,v\n1,a,b\n2,a,c\n3,b,c\n4,d,c",
    "name,parent\na,\nb,a\nc,a\nc,b\nc,d",
    "id,name,parent\n1,a,NULL\n2,b,a\n3,c,a\n4,c,b\n5,c,d",
    "source,target,weight\na,b,1\na,c,2\nb,c,3\nd,c,4\nTotal,,10",
    "a,b\na,c\nb,c\nd,c\nTOTAL,4",
    "Source,Target,Type\na,b,Directed\na,c,Directed\nb,c,Directed\nd,c,Directed",
    "| u | v |\n|---|---|\n| a | b |\n| a | c |\n| b | c |\n| d | c |",
    "/*\n" + " * a, b\n" * 99 + "*/ digraph { a -> b, c; {b d} -> c }",
]
NUMBERED_FROM_0 = [
    matrix(" "),
    matrix(","),
    matrix("\t", entry="{:.18e}".format),
    matrix(" ", entry=lambda x: str(7 * x)),
    "4\n" + matrix(" "),
    ",0,1,2,3\n" + matrix(",", labels="0123"),
    "0,1,2,3\n" + matrix(","),
    str(MATRIX),
    json.dumps(MATRIX, indent=1),
    str(np.array(MATRIX)),
    str(np.array(MATRIX, float)),
    repr(np.array(MATRIX, np.int8)),
    "\n".join(f"[{row}]" for row in matrix(" ").split("\n")),
    "AdjacencyGraph[" + str(MATRIX).translate(str.maketrans("[]", "{}")) + "]",
    f"DiGraph(matrix({MATRIX}))",
    "\\begin{pmatrix}\n" + matrix(" & ").replace("\n", " \\\\\n") + "\n\\end{pmatrix}",
    "4 4 0 1 0 2 1 2 3 2",
    "0 1  0 2  1 2  3 2",
    "{0:[1,2], 1:[2], 3:[2]}",
    '{"0": [1, 2], "1": [2], "2": [], "3": [2]}',
    "sage: DiGraph({0: [1, 2], 1: [2], 3: [2]}, name='D')",
    "[(np.int64(0), np.int64(1)), (0, 2), (1, 2), (3, 2)]",
    "0 1 2\n1 2\n2\n3 2",
    "4\n0 1\n0 2\n1 2\n3 2",
    "&CW_G",
    "CW_G",
    "+CAL?",
    'DiGraph("CW_G")',
]
NUMBERED_FROM_1 = [
    "1 -> 2, 3\n2 -> 3\n4 -> 3",
    "1: 2 3\n2: 3\n4: 3",
    "c an example\n" * 99 + "p sp 4 4\na 1 2 7\na 1 3 7\nc more\na 2 3 7\na 4 3 7",
    "gap> D := Digraph([ [ 2, 3 ], [ 3 ], [  ], [ 3 ] ]);;",
    "DigraphByEdges([[1, 2], [1, 3], [2, 3], [4, 3]]);",
    "1 2 7\n1 3 7\n2 3 9\n4 3 1",
    '"","V1","V2"\n"1",1,2\n"2",1,3\n"3",2,3\n"4",4,3',
    '"","V1","V2","V3","V4"\n' + matrix(",", labels="1234"),
    "id,parent_id\n1,\n2,1.0\n3,1.0\n3,2.0\n3,4.0\n4,",
    "node,parent\n1,-1\n2,1\n3,1\n3,2\n3,4",
    'Creator "x"\ngraph [ directed 1 comment bare node [ id 1 ] node [ id 2 ] node [ id 3 ]\n'
    "node [ id 4 ] edge [ source 1 target 2 ] edge [ source 1 target 2 ] edge [ source 1 target 3 ]"
    "\nedge [ source 2 target 3 ] edge [ source 4 target 3 ] ]",
    '<graphml><graph edgedefault="undirected"><node id="1"><data key="x">?</data></node>'
    + "".join(f'<edge directed="true" source="{a[0]}" target="{a[2]}"/>' for a in sorted(FROM_1[0]))
    + "</graph></graphml>",
]
SAMPLES = [
    *((text, LETTERS) for text in WITH_LETTERS),
    *((text, FROM_0) for text in NUMBERED_FROM_0),
    *((text, FROM_1) for text in NUMBERED_FROM_1),
]


@pytest.mark.parametrize(("text", "expected"), SAMPLES, ids=[text[:50] for text, _ in SAMPLES])
def test_the_graph_is_read_however_it_is_written_and_saved(text, expected):
    assert arcs_in(text) == expected
    assert arcs_in("\ufeff\n" + text.replace("\n", " \r\n") + "\r\n\r\n") == expected


@pytest.mark.parametrize(
    ("text", "arcs", "n"),
    [
        ("(0, 0) (0, 1) {}\n(1, 1) (0, 1) {'w': 1}", {"(0, 0)>(0, 1)", "(1, 1)>(0, 1)"}, 3),
        ("(0, 0) (0, 1)\n(1, 1) (0, 1)", {"(0, 0)>(0, 1)", "(1, 1)>(0, 1)"}, 3),
        ("[((0, 0), (0, 1)), ((1, 1), (0, 1))]", {"(0, 0)>(0, 1)", "(1, 1)>(0, 1)"}, 3),
        (r"$\{(v_{10},v_2),(v_3',v_2)\}$", {"v_{10}>v_2", "v_3'>v_2"}, 3),
        ("New York: Boston\nBoston: Los Angeles", {"New York>Boston", "Boston>Los Angeles"}, 3),
        ("http://a,http://b\nhttp://b,http://c", {"http://a>http://b", "http://b>http://c"}, 3),
        ("a-1,b-2\nb-2,c-3", {"a-1>b-2", "b-2>c-3"}, 3),
        ("a,b\nc,d\nd,e", {"a>b", "c>d", "d>e"}, 5),
        ("a,b\nTotal,b", {"a>b", "Total>b"}, 3),
        ("a,hub,red\nb,hub,blue", {"a>hub", "b>hub"}, 3),
        ("a -> b\nb -> c\nd", {"a>b", "b>c"}, 4),
        ("id,parent\nroot,", set(), 1),
        ("p sp 3 1\na 1 2 1", {"1>2"}, 3),
        ("3,2\n2,0\n3,1", {"3>2", "2>0", "3>1"}, 4),
        ("Edges:\na b\nb c\nc a", {"a>b", "b>c", "c>a"}, 3),
        ("My graph\n1 2 1\n2 3 1", {"1>2", "2>3"}, 3),
        ("1 -> 2, 1\n1 -> 3, 1", {"1>2", "1>3"}, 3),
        ("from  to\nNew York  Boston", {"New York>Boston"}, 2),
        ("0 1\n0 0", {"0>1"}, 2),
        ("[(0,1,5),(2,0,7),(1,3,0)]", {"0>1", "2>0", "1>3"}, 4),
        ("&F??????C|?", {"5>4", "6>0", "6>1", "6>2", "6>3", "6>5"}, 7),
    ],
)
def test_unusual_names_and_lone_vertices_are_kept(text, arcs, n):
    assert arcs_in(text) == (arcs, n)


@pytest.mark.parametrize(
    "text",
    [
        "{x},{y}\n{Y},z",
        "{x} -> {y}\n{Y} -> z",
        "{x}: {y}\n{Y}: z",
        "[('{x}', '{y}'), ('{Y}', 'z')]",
        '{{"{x}": ["{y}"], "{Y}": ["z"]}}',
        '{{"vertices": ["{x}", "{y}", "z"], "arcs": [["{x}", "{y}"], ["{Y}", "z"]]}}',
        "digraph {{ {x} -> {y}; {Y} -> z }}",
    ],
)
def test_the_two_spellings_of_a_name_are_one_vertex(text):
    text = text.format(x="x", y="café", Y=unicodedata.normalize("NFD", "café"))
    assert arcs_in(text) == ({"x>café", "café>z"}, 3)


def test_a_number_and_its_digits_in_quotes_are_two_vertices():
    assert mdc.color("[(1, '1'), (1, 2)]").vertices == ["1", 1, "2"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("IheA@GUAo", "graph6 is undirected"),
        ("Ch\nCr\nCw", "graph6 is undirected"),
        (">>sparse6<<:Fa@x^", "sparse6 is undirected"),
        ("p edge 3 2\ne 1 2\ne 2 3", "DIMACS graph is undirected"),
        ("Source,Target,Type\na,b,UNDIRECTED", "undirected"),
        ("nx.Graph([(0, 1), (1, 2)])", "undirected"),
        ("Graph({0: [1], 1: [2]})", "undirected"),
        ("EdgeView([(0, 1), (1, 2)])", "undirected"),
        ("Graph[{1 <-> 2, 2 <-> 3}]", "undirected"),
        (r"{1 \[UndirectedEdge] 2}", "undirected"),
        (r"$\{\{a,b\},\{b,c\}\}$", "undirected"),
        ("1-2\n2-3", "undirected"),
        ("a - b\nb - c", "undirected"),
        ('{"directed": false, "nodes": [{"id": 1}], "edges": []}', "undirected"),
        ("a -> b\nb -- c", "line 2: arcs and undirected edges are mixed"),
        ("Source,Target,Type\na,b,Directed\nb,c,Undirected", "line 3: this edge is undirected"),
        ('<?xml version="1.0"?>\n<gexf version="1.2"></gexf>', "GEXF.*GraphML"),
        ("*Vertices 2\n1 a\n2 b\n*Arcs\n1 2", "Pajek"),
        ("1 one\n2 two\n#\n1 2 label", "TGF"),
        ("(A:0.1,(B:0.2,C:0.3):0.4);", "Newick"),
        ("((a,b)x,c)r;", "Newick"),
        ("@startuml\nA --> B\n@enduml", "PlantUML"),
        ("graph TD\n A[Start] --> B", "line 2: only Mermaid"),
        ("a:\n  - b\n  - c", "YAML"),
        ("root\n├── a\n└── b", "tree drawn in text"),
        ("Graph 1, order 3.\n 0 : 1;\n 1 : 2;\n 2 : ;", "showg"),
        ("a 1\nb {}\nb 0", "multiline"),
        ("0 2  1 2\n0 1  1 2", "GAP"),
        ("a likes b\nb likes c", "name the relation"),
        ("a,pp,b\nc,pp,d", "name the relation"),
        ("0,ash,bay\n1,cob,bay", "may be an index"),
        ("0,1\nash,bay\ncob,bay", "header or an arc"),
        ("x,y\na,b\nb,c", "header or an arc"),
        ("9\n1 2\n2 3", "may count the vertices"),
        ("G.add_edge(1, 2)\nG.add_edge(2, 3)", "evaluated"),
        ("nx.path_graph([1, 2, 3])", "evaluated"),
        ("nx.DiGraph([(0, 1)]).reverse()", "unexpected"),
        ("DigraphByInNeighbours([[2], []])", "evaluated"),
        ("[[1, 2], [2], []]", "--from adjacency"),
        ("{'a': [('b', 3)]}", "without their weights"),
        ("a: b(3) c(4)\nb: c(1)", "may hold a weight"),
        ("a -> b: uses\nb -> c: uses", "hold a label"),
        ("1. a -> b\n2. b -> c", "hold a label"),
        ("A[Start] --> B\nA --> C", "with a label"),
        ("a -> b, c, d -> e", "the arrow before it or the one after"),
        ("0 1 0 0\n0 0 1 0\n0 0 0 1", "matrix is square, and this has 3 rows of 4"),
        ("0 inf 1\n1 0 inf\n1 0 0", "not inf"),
        ("p sp 3 2\na 1 2 1", "promises 2 arcs"),
        ("p sp 2 1\na 0 1 1", "line 2: DIMACS numbers"),
        ("p cnf 2 1\n1 -2 0", "formula"),
        ('{"name": "x", "version": "1"}', "expected a list"),
        ('{"nodes": [{"id": "a"}], "links": [{"source": "a", "target": "b"}]}', "'b', which is no"),
        ("from to\nNew York Boston", "a name may hold a space"),
        ("b -> a, red\nb -> c, red", "another neighbor, or a label"),
        (",a,b,c,e,f\n" + matrix(",", labels="abcd").replace("\n", ",0\n") + ",1", "do not match"),
        ("hello", "in no known format"),
    ],
)
def test_what_is_not_read_is_refused_for_what_it_is(text, words):
    with refused(words):
        entries(text)


@pytest.mark.parametrize(
    ("text", "readings"),
    [
        ("1 -> 2 3\n4 -> 1", {"adjacency": "1>2 1>3 4>1", "arcs": "1>2_3 4>1"}),
        ("1 2 3\n2 4", {"adjacency": "1>2 1>3 2>4", "arcs": "1>2 2>4"}),
        ("1:2,3\n2:4,3", {"adjacency": "1>2 1>3 2>4 2>3", "arcs": "1:2>3 2:4>3"}),
        ("0 1 5\n2 0 7\n1 3 0", {"matrix": "0>1 0>2 1>0 1>2 2>0 2>1", "arcs": "0>1 2>0 1>3"}),
        ("5 1 2 3", {"nauty": "2>3", "adjacency": "5>1 5>2 5>3"}),
        ("0 1 1\n1 0 1\n1 1 0", {"matrix": "0>1 0>2 1>0 1>2 2>0 2>1"}),
        ("CWoG", {"digraph6": "0>1 0>2 1>2 1>3 3>2"}),
    ],
)
def test_a_doubt_is_refused_and_each_flag_that_it_names_settles_it(text, readings):
    for name, arcs in readings.items():
        with refused(f"--from {name}"):
            entries(text)
        assert arcs_in(text, format=name)[0] == {arc.replace("_", " ") for arc in arcs.split()}


def test_equal_rows_stay_arcs_and_a_note_names_the_other_reading():
    notes = Notes()
    assert arcs_in("1 2 7\n2 3 9", note=notes.add)[0] == {"1>2", "2>3"}
    assert ["--from adjacency" in note for note in notes] == [True]


@pytest.mark.parametrize(
    ("text", "sizes"),
    [
        ("3 0\n3 1 0 1\n3 2 0 1 2 1", [3, 3, 3]),
        ("&AO\n&BX?\nLRL\n&AO", [2, 3, 4, 2]),
        ("digraph { a -> b }\ndigraph { c }", [2, 1]),
    ],
)
def test_a_stream_gives_each_graph(text, sizes):
    assert [entry.graph.n for entry in entries(text)] == sizes


def test_a_later_line_of_a_stream_never_becomes_something_else():
    results = read_literal("3 1 0 1\n3 2 0 1 2 1\n1 1 0\n3 1 1 0", Hints())
    assert [isinstance(each, mdc.InputError) for each in results] == [False, False, True, False]


TREE = nx.DiGraph([(0, 1), (2, 1), (2, 3), (2, 4)])
ROWS = nx.to_numpy_array(TREE, range(5), dtype=int)


@pytest.mark.parametrize(
    "graph",
    [
        nx.to_dict_of_lists(TREE),
        nx.to_dict_of_dicts(TREE),
        TREE.adj,
        {0: {1}, 2: (1, 3, 4)},
        ROWS,
        ROWS.tolist(),
        ROWS * 2.5,
        ROWS.astype(bool),
        scipy.sparse.csr_array(ROWS),
        scipy.sparse.coo_matrix(ROWS),
        scipy.sparse.dok_array(ROWS),
    ],
    ids=range(11),
)
def test_the_library_takes_dicts_and_matrices(graph):
    assert named_arcs(mdc.color(graph).graph) == set(TREE.edges)


@pytest.mark.parametrize("name", [str, "n{}é".format])
def test_networkxs_adjacency_list_and_node_link_data_are_read(name):
    graph = nx.relabel_nodes(TREE, name)
    texts = "\n".join(nx.generate_adjlist(graph)), json.dumps(nx.adjacency_data(graph))
    assert named_arcs(mdc.color(texts[0]).graph) == set(graph.edges)
    with pytest.raises(mdc.InputError, match="node_link_data"):
        mdc.color(texts[1])
    assert named_arcs(mdc.color(json.dumps(nx.node_link_data(graph))).graph) == set(graph.edges)


@pytest.mark.parametrize("between", [" ", ","])
def test_every_small_matrix_is_read_as_itself_or_refused(between):
    pairs, refused = list(permutations(range(3), 2)), 0
    for chosen in product((0, 1), repeat=6):
        arcs = set(compress(pairs, chosen))
        rows = (between.join("01"[(tail, head) in arcs] for head in range(3)) for tail in range(3))
        try:
            assert arcs_in("\n".join(rows)) == ({f"{tail}>{head}" for tail, head in arcs}, 3)
        except mdc.InputError:
            refused += 1
    assert refused == 1  # The complete digraph, whose rows are out-degrees of paths too.

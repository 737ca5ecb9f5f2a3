"""Figures, tables and theorems, compiled in the kinds of document that they are pasted into."""

import re
from functools import cache
from itertools import pairwise

import pytest

import mdc
from tests.support.graphs import awkward_path
from tests.support.tools import missing, need, run

TWO_COLUMNS = r"\documentclass[twocolumn]{article}"
BABEL = ["spanish", "french", "ngerman"]
PUNCTUATED = ["a;b", "c:d", "e!f", "g?h", "5%", "<i>", "0.5"]


def compiled(folder, preamble, body):
    """The log of pdfLaTeX, which must report no error and nothing that sticks out."""
    program = need("pdflatex")
    files = [f"{each}.ldf" for each in BABEL if each in preamble]
    for file in files + [f"{name}.cls" for name in re.findall(r"class.*?\{(\w+)", preamble)]:
        if not run("sh", "-c", f"kpsewhich {file} || true"):
            missing(file)
    (folder / "t.tex").write_text(f"{preamble}\n\\begin{{document}}\n{body}\n\\end{{document}}\n")
    log = run(program, "-halt-on-error", "-no-shell-escape", "t.tex", cwd=folder, errors="replace")
    assert "Output written" in log
    assert re.findall("Overfull.*|.*too large.*", log) == []
    return log


def text_of(folder):
    return run(need("pdftotext"), "-raw", "t.pdf", "-", cwd=folder)


def tikz(graph, **options):
    return mdc.dumps(mdc.color(graph, time_limit=0), "tikz", **options)


@cache
def figures():
    graphs = ["path(30)", "<>" * 15, "cycle(24)", "wheel(7)", "grid(2, 14)", "grid(9, 2)"]
    graphs.append(list(pairwise(PUNCTUATED)))
    return [*map(tikz, graphs), mdc.dumps(mdc.color("<>><>", algorithm="paper"), "tikz")]


def table(*arguments, **options):
    return mdc.table(*arguments, **options, jobs=1, time_limit=0).dumps("latex")


@cache
def wide_tables():
    """Tables that are too wide for a column, but short enough for a slide."""
    long = "union(mycielski(cartesian(cycle(n), path(1))), complement(circulant(n + 7 % 4, 1, 2)))"
    words = "connected bipartite planar chordal regular tree diameter"
    codes = mdc.dumps("random(30, 0.1, 1)", "graph6") + "E?bo\n"
    return [
        table("complete(m, n)", m="1..2", n="1..30"),
        table("cycle(n)", n="3..5", show=f"gamma alpha {words}"),
        table("cycle(n)", n="3..5", show=words, count=True),
        table(long, n=3, show="order(mycielski(G)) - size + min(girth, radius)"),
        table("path(n)", n=2, show="a_very_long_name_for_a_computed_column_indeed = -2**200"),
        table(long.replace("path(1)", "path(m)"), m=1, n="3..4"),
        table(codes, rule="undirected", show="connected"),
    ]


@pytest.mark.long
@pytest.mark.parametrize("language", ["", *BABEL])
def test_everything_fits_two_columns_in_any_language(language, tmp_path):
    babel = language and rf"\usepackage[{language}]{{babel}}"
    theorem = mdc.prove("cartesian(random(8 % 5, 0.5, 4), path(n))").dumps("latex")
    body = "Text before.\n".join([*figures(), tikz(awkward_path()), "\n".join(wide_tables())])
    preamble = rf"{TWO_COLUMNS}{babel}\usepackage{{tikz,amsmath}}"
    compiled(tmp_path, preamble, f"{body}\n{theorem}")
    text = text_of(tmp_path)
    # Each name is in the drawing and in its class, and babel has added no space to it.
    assert [name for name in PUNCTUATED if text.count(name) < 2] == []
    assert re.search(r"vertex\s+set", text)
    assert "E?bo" in text


@pytest.mark.long
@pytest.mark.parametrize("options", ["", "aspectratio=169"])
def test_figures_and_tables_fit_a_slide(options, tmp_path):
    slides = [*figures(), *wide_tables()[:3]]
    body = "".join(f"\\begin{{frame}}{{Title}}\n{each}\\end{{frame}}\n" for each in slides)
    preamble = (
        rf"\documentclass[{options}]{{beamer}}\usepackage[spanish]{{babel}}\usepackage{{tikz}}"
    )
    assert f"({len(slides)} pages" in compiled(tmp_path, preamble, body)


@pytest.mark.long
def test_a_figure_fits_whatever_it_is_put_in(tmp_path):
    places = [
        r"\noindent\begin{minipage}{0.45\linewidth}@\end{minipage}\par",
        r"\begin{itemize}\item @\begin{enumerate}\item Text @\end{enumerate}\end{itemize}",
        r"\begin{figure}\centering @\caption{A caption}\end{figure}",
        r"\begin{figure*}@\end{figure*}",
        r"\begin{center}@\end{center}",
        r"\begin{quote}@\end{quote}",
    ]
    samples = tikz("grid(2, 9)"), tikz("grid(16, 1)", caption=False, names=False)
    body = "\\clearpage\n".join(
        place.replace("@", figure) for place in places for figure in samples
    )
    body += r"\ifdefined\mdcscale\errmessage{A figure has left a macro behind}\fi"
    compiled(tmp_path, TWO_COLUMNS + r"\usepackage{tikz}", body)


ARTICLE = r"\documentclass{article}"
PAPERS = {
    "llncs": (r"\documentclass{llncs}", "theorem", ["1", "2", "3"]),
    "thm": (ARTICLE + r"\usepackage{amsthm}\newtheorem{thm}{Theorem}", "thm", ["1", "2", "3"]),
    "amsart": (r"\documentclass{amsart}\newtheorem{theorem}{Theorem}", "theorem", ["1", "2", "3"]),
    "elsarticle": (r"\documentclass{elsarticle}\newtheorem{thm}{Theorem}", "thm", ["1", "2", "3"]),
    "other name": (ARTICLE + r"\newtheorem{theo}{Theorem}", "theo", ["1", "", ""]),
    "thm is a macro": (
        ARTICLE + r"\newcommand{\thm}[1]{\ref{#1}}\newtheorem{satz}{Theorem}",
        "satz",
        ["1", "", ""],
    ),
}


@pytest.mark.parametrize("paper", PAPERS)
@pytest.mark.quick("llncs", "thm")
def test_a_theorem_needs_only_what_it_asks_for_and_repeats_no_number(paper, tmp_path):
    preamble, name, numbers = PAPERS[paper]
    latex = mdc.prove("cycle(n)").dumps("latex", explain=True)
    [packages] = re.findall(r"\\usepackage\{.*\}", latex)
    own = rf"\sloppy\begin{{{name}}}This holds.\end{{{name}}}"
    compiled(tmp_path, preamble + packages, f"{own}\n{latex}{latex}")
    text = text_of(tmp_path)
    assert re.findall(r"Theorem ?(\d*)", text) == numbers
    assert text.count("Proof.") == 2


def measured(folder, pairs):
    """For each (figure, length), the figure's width and the length, in points."""
    body = "".join(
        rf"\sbox0{{{figure}}}\typeout{{=\the\wd0,\the\dimexpr {length}\relax}}"
        for figure, length in pairs
    )
    log = compiled(folder, TWO_COLUMNS + r"\usepackage{tikz}", f"{body}Text")
    found = re.findall(r"(?m)^=([\d.]+)pt,([\d.]+)pt", log)
    assert len(found) == len(pairs)
    return [(float(one), float(other)) for one, other in found]


def test_a_figure_has_the_given_width_or_else_shrinks_to_the_line(tmp_path):
    widths = ["8cm", "3in", "200pt", "60mm", r"0.5\linewidth", r".8\textwidth", r"\columnwidth"]
    pairs = [(tikz("LR", caption=at % 2, width=each), each) for at, each in enumerate(widths)]
    pairs += [(tikz("grid(1, 2)", caption=False, names=False), "1.872cm")]
    pairs += [(tikz("empty(12)", caption=False, names=False), r"\linewidth")]
    for actual, wanted in measured(tmp_path, pairs):
        assert actual == pytest.approx(wanted, abs=0.1)


@pytest.mark.parametrize(
    "graph",
    [
        *("path(9)", "path(30)", "<>" * 15, "cycle(20)", "wheel(20)", "torus(4, 5)"),
        [(f"station {at}", f"station {at + 1}") for at in range(12)],
    ],
    ids=lambda each: str(each)[:20],
)
def test_the_type_in_a_column_has_at_least_seven_points(graph):
    (across,) = re.findall(r"\\linewidth/([\d.]+)cm", tikz(graph))
    assert 9 * 8.06 / float(across) >= 7


@pytest.mark.parametrize("graph", ["path(70)", "<>" * 35])
def test_the_pictures_of_a_long_path_have_one_scale_and_every_edge(graph):
    figure = tikz(graph, width="8cm")
    widths = list(map(float, re.findall(r"\{8cm/([\d.]+)cm", figure)))
    assert len(widths) == 2
    assert widths[1] == pytest.approx(widths[0], rel=0.05)
    edges = re.findall(r"\\draw\S* \(v(\d+)\).*\(v(\d+)\);", figure)
    assert [sorted(map(int, each)) for each in edges] == [[k + 1, k + 2] for k in range(len(edges))]
    assert len(edges) == len(mdc.color(graph).graph.word)


@pytest.mark.long
@pytest.mark.parametrize("options", ["a4paper", "11pt,a4paper", "12pt"])
def test_wide_and_long_tables_need_no_package_and_fit_a_column(options, tmp_path):
    longer = [
        table("cycle(n)", n="3..45", show="girth"),
        table("union(cartesian(path(n), path(1)), complement(path(3)))", n="1..30"),
        table("path(n)", n="1..6", show="x = 10**(n*n)"),
    ]
    body = "\n".join([*wide_tables(), *longer])
    compiled(tmp_path, rf"\documentclass[twocolumn,{options}]{{article}}", body)


def cells_of(latex):
    """The cells of all blocks of a table, by the row's first cell and the column's title."""
    cells = {}
    for block in re.findall(r"(?s)begin\{tabular\}\S*\n(.*?)\\end", latex):
        titles, *rows = (line.split(" & ") for line in re.findall(r"(.*) \\\\", block))
        for key, *values in rows:
            cells |= {(key, title): x for title, x in zip(titles[1:], values, strict=True)}
    return cells


def test_a_wide_grid_is_split_into_blocks_that_keep_every_cell():
    grid = mdc.table("union(empty(m), empty(n))", m="1..2", n="1..30", jobs=1)
    latex = grid.dumps("latex")
    assert latex.count("\\begin{tabular}") == 3
    assert cells_of(latex) == {(str(r["m"]), str(r["n"])): str(r["chi_d"]) for r in grid}


@pytest.mark.parametrize(("last", "remark"), [(5, "nothing fits yet"), (15, "a fit is no proof")])
def test_remarks_on_fits_are_comments(last, remark):
    latex = mdc.table("cycle(n)", n=range(3, last + 1), jobs=1).dumps("latex")
    _, remarks = latex.split("\\medskip\n")
    assert remark in remarks
    assert {line[:2] for line in remarks.splitlines()} == {"% "}

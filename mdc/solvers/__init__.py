"""The solvers: `linear` for paths, cycles and forests, `batch` for many small graphs at once, and
`exact` for any graph. All of them can prove that their coloring is minimum.

They use the terms of docs/any-graph.md. The *demand* of a vertex is its neighborhood (in a digraph,
its out-neighborhood). It must contain a whole color class, which is then said to *serve* it. Some
variants of the coloring (*rules*) require each class to lie in a *home*, a closed neighborhood.
"""

"""The solvers: `linear` for paths, cycles and forests, `batch` for many small graphs at once, and
`exact` for any graph. All of them can prove that their coloring is minimum.

They use the terms of docs/any-graph.md. The *demand* of a vertex is the neighborhood in which it
must find a whole color class, and such a class *serves* the demand. Under some rules each class
must also lie in a *home*, the closed neighborhood of some vertex.
"""

"""The kinds of graph that the solvers distinguish: paths, cycles, trees, forests and the rest."""

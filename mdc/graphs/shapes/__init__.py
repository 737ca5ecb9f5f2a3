"""The kinds of graph that the solvers tell apart."""

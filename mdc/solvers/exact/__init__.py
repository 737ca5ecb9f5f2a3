"""The exact search for any graph. docs/any-graph.md describes it and proves its SAT model correct.

`search.py` is the entry point. It finds quick bounds on χd, and then runs the *race*: several
*engines* (search algorithms) in worker processes, which share their bounds until those meet. The
modules that a worker imports first do not use NumPy, so that it starts quickly.
"""

"""The sweep: a dynamic program that solves a narrow graph in linear time, one vertex after another.

docs/sweep.md has the proof, and each file here names the section that it implements. In the
order in which they work:

- `order.py` finds an order of the vertices that keeps the frontier short.
- `plans.py` lists the choices at each vertex, and the *needs* that they meet.
- `steps.py` gives each open need its bits, and turns the choices into bitmasks.
- `states.py` applies a step to a `table.py` of states, and `pruning.py` keeps that table small.
- `sweep.py` runs the steps for every number of common colors at once, and caches them.
- `recovery.py` follows the best state backwards along its `trails.py`, and builds a coloring.

Nothing here imports another solver, so that the two can check each other.
"""

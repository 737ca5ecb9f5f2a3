"""The sweep: a dynamic program that solves a narrow graph in linear time, one vertex after another.

docs/sweep.md has the proof, and each file here names the section that it implements. In the
order in which they work:

- `order.py` finds an order of the vertices that keeps the frontier short.
- `kinds.py` and `places.py` sort the vertices into a few kinds, if there are hubs or far edges.
- `plans.py` finds the surroundings of each vertex. From those, `choices.py` lists what can be done
  there, with the help of `independent_sets.py`. `needs.py` has the types for all this.
- `runs.py` says which needs and choices each run has, and `attempts.py` which runs to try.
- `layouts.py` gives each open need its bits, and `steps.py` turns the choices into bitmasks.
- `states.py` applies a step to a `table.py` of states, and `pruning.py` keeps that table small.
- `sweep.py` makes the steps of all runs side by side, and caches them.
- `recovery.py` follows the best state backwards along its `trails.py`, and builds a coloring.

Nothing here imports another solver, so that the two can check each other.
"""

"""Find a coloring for all large n that repeats one block. docs/patterns.md has the proof.

`pattern.py` says what a pattern is, `validity.py` proves one valid for all n, and `search.py` finds
the shortest that it can, with the formulas of `encoding.py`.
"""

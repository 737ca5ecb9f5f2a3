"""Prove the number of every graph in a family. docs/sweep.md has the whole proof.

`proving.py` is the entry point. It sweeps the graphs that `members.py` builds, until the sweep
repeats (`repetition.py`). `checks.py` tests the result, and `statement.py` finds its formula.
"""

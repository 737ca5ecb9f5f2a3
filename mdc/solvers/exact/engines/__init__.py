"""The engines of the race. Each can find χd alone, but for the local search.

An engine takes a `Board`, tells it each step forward, and calls `pulse` often.
"""

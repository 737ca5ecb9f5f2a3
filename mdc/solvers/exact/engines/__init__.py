"""The engines: the search algorithms that run side by side until the bounds on χd meet.

An engine is a function that takes a `SearchState` and reports each better bound or coloring to it.
It often calls `progress.pulse`, where it can be paused or cancelled. Every engine but the local
search can find χd by itself, on the graphs that it accepts.
"""

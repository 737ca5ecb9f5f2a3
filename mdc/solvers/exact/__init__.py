"""The exact search for any graph. docs/any-graph.md gives the model and why it is right.

What a worker imports at first needs no NumPy, so that it starts quickly.
"""

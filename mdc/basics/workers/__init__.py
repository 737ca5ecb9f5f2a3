"""The one way to run work in other processes.

A worker is a new interpreter, so it never runs the user's script again, as `multiprocessing` would.
The executors of loky and the standard library cannot end one task, nor pass on its news as it goes.
"""

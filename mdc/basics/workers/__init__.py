"""Worker processes. All work that runs in another process goes through this package.

A worker is a fresh interpreter, so it never reruns the user's script as `multiprocessing` would.
The executors of loky and the standard library are not used, because they can neither kill a single
task nor deliver its intermediate results.
"""

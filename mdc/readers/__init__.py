"""Read graphs from text, files and Python objects. `inputs.py` has the functions to call.

The folders are layers, and each imports only from those before it: `source` (bytes), `shared`, the
formats (`tables`, `notation`, `nauty`, `objects`, `saved`, `standard`), and then `choice`.
"""

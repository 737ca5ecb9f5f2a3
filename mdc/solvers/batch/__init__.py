"""Solvers that compute χd for many small graphs of the same order at once."""

"""Graphs as immutable values, with the coloring variants, named families, edits and layouts."""

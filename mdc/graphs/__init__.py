"""Graphs as immutable values, with the coloring rules, named families, edits and layouts."""

"""Compute colorings, flip previews and the list of graphs, and keep them up to date with edits."""

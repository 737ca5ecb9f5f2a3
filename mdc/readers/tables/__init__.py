"""Rows of cells: arcs, adjacency lists and matrices."""

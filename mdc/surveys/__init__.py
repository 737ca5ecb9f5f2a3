"""Computations over many graphs: counts of graphs or orientations by χd, and invariant tables."""

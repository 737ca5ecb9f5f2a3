"""Computations over many graphs: censuses (counts by χd) of families and orientations; tables."""

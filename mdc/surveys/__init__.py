"""Many graphs at once: censuses of families and of orientations."""

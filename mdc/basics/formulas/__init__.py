"""The one small language in which users type graphs, numbers, conditions and columns."""

"""χd of many small graphs at once."""

"""Compute tables: the parameters, the rows on all cores, their counts, and fitted recurrences."""

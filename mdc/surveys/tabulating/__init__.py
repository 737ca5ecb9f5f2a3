"""Compute tables of graph invariants: columns, conditions on rows, and a fitted recurrence."""

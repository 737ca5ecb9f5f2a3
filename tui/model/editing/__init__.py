"""Editing one graph: the cursor, the edits and the undo history."""

"""The cursor, the edits and their history."""

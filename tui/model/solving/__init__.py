"""Colorings, previews and lists, kept in step with the edits."""

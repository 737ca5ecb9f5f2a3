"""Helpers that every layer uses and that do not depend on graphs: errors, files, progress."""

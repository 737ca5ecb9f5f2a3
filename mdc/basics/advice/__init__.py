"""Remedies for errors and notes, and their wording for Python."""

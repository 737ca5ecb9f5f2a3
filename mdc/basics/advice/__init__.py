"""Remedies (suggested fixes) for errors and warnings, and their wording for Python users."""

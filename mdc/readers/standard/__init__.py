"""Formats that have a specification."""

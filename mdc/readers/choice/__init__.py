"""Detect the format of a text, and suggest other ways to read it if it is rejected."""

"""Dialogs. Each asks the user one question, and returns the answer to the command that asked."""

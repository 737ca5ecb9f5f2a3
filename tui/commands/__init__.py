"""The user's commands. Each is defined once, with its keys, help text, condition and action."""

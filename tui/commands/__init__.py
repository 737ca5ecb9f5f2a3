"""The user's commands. Each is defined once: its keys, help text, when it applies and what
it runs.
"""

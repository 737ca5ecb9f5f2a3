"""The version of the program, and the version of its file formats."""

__version__ = "0.5.0"

FORMAT_VERSION = 1
"""The `format_version` field of the JSON and CSV that we write."""

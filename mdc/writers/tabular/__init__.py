"""A table in each of its formats, and as the value that the library returns."""

"""A proved theorem as text, LaTeX and JSON, and the `Theorem` class that `mdc.prove` returns."""

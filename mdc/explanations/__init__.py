"""Explanations of why a coloring is minimum or invalid, and of what flipping an arc would do.

The package is not named `explain`, because that would hide the function `mdc.explain`.
"""

"""Why an answer is minimum, and what a flip would do.

A package named `explain` would hide the function `mdc.explain`.
"""

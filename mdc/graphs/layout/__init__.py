"""Where the vertices stand, for the app and for every figure. It is the same on every run.

A place is a complex number. The nearest vertices are about one unit apart, and y points up.
"""

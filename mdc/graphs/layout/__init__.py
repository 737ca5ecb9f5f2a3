"""Vertex positions for the app and for all figures. A graph gets the same layout on every run.

A position, or "place", is a complex number x + yj. The nearest vertices are about one unit apart,
and y points up.
"""

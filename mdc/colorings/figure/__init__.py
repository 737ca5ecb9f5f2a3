"""Figures of a coloring: the geometry and fill colors that formats share, and the SVG writer."""

"""A coloring as a figure: its geometry, which every format shares, its fills, and SVG."""

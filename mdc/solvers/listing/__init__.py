"""List and count all minimum colorings of a graph. docs/every-coloring.md has the proofs."""

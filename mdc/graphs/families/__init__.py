"""Named graph families, operations on graphs, and the expressions that combine them."""

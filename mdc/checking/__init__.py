"""The checker: it tests a coloring against the definition, and shares no code with the solvers."""

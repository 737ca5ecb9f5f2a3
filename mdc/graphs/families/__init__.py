"""Named graphs, the operations on them, and expressions made of both."""

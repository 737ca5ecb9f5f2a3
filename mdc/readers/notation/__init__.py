"""Read the notations that people type: out-degrees, arrows and dashes."""

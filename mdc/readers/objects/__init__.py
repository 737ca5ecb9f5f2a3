"""Read Python objects, and literals that spell such objects out as text."""

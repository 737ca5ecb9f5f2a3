"""Save each document automatically, and restore it in a later run."""

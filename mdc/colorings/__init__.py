"""The results that users get: a coloring, its classes and verdict, and its text and figure."""

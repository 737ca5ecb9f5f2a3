"""The results that users get: a coloring, its classes and validity, and its text and figure."""

"""Keep each document, and bring it back."""

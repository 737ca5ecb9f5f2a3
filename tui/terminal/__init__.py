"""The terminal itself: taking it over, drawing on it cheaply, and giving it back."""

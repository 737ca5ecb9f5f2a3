"""What a table asks of each graph: its columns and conditions, from their text to their values."""

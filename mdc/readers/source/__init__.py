"""From bytes to text: decoding, lines, and the index of a large file."""

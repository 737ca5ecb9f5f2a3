"""Choose the format of a text, and offer other readings when the text is refused."""

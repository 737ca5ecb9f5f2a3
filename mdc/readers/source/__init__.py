"""Turn bytes into text: decompress them and decode them."""

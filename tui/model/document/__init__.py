"""Documents of one or many graphs, and how they are loaded, saved and exported."""

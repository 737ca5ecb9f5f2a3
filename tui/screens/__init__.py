"""The app's screens: the editor, the list of graphs, the census, the paper's algorithm and help."""

"""The app's screens: editor, list of graphs, orientation counts, the paper's algorithm, help."""

"""Read the file formats that have a specification, such as DOT, GraphML and DIMACS."""

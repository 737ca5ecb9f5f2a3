"""Read rows of cells: edge lists, adjacency lists and matrices."""

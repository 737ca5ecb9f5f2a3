"""Read what the programs of nauty write."""

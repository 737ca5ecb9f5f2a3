"""The linear-time solvers for paths, cycles and forests, and the paper's Algorithm 1."""

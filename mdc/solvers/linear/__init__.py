"""The linear-time solvers for paths, cycles and forests, and Algorithm 1 of Cary's paper."""

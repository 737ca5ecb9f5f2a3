"""The solvers that take linear time: paths, cycles, forests, and the paper's algorithm."""

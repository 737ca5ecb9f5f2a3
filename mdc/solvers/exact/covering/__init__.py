"""The parts of the engine `set_cover`, which solves χd as a family of 0-1 covering programs.

`engines/set_cover.py` says how the parts fit together. Each file here has the proof of its own
bound. A linear program only suggests weights: every bound is then computed from them in integers.
"""

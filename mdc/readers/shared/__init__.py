"""The parts that all formats share: what a reader takes and returns, lines, names and words."""

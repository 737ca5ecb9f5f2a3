"""Tables: their columns, conditions on rows, the work of filling them, and a formula that fits."""

"""What people type: words, degrees, arrows, dashes and literals."""

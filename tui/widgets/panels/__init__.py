"""Panels: scrolling lists that draw only their visible items."""

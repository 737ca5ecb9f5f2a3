"""Scrolling lists that draw only the items in view."""

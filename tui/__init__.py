"""The `mdc-tui` app."""

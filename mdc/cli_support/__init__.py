"""What the commands `mdc` and `mdc-tui` share: their input options, messages and exit status."""

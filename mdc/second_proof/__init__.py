"""A second proof of each theorem, in one file that shares no code with the rest of mdc."""

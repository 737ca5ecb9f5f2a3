"""Read what mdc itself wrote: colorings as JSON, CSV or text, and the parts of a census."""

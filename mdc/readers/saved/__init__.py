"""Read what mdc itself wrote: JSON, CSV, text and census shards."""

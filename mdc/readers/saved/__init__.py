"""What this program wrote: JSON, CSV, text and census shards."""

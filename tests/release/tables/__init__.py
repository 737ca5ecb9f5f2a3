"""What commit d111d32 did, recorded from that release. Never edit these to pass."""

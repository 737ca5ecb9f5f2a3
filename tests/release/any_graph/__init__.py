"""What commit 61ea11f did, recorded from that release. Never edit these to pass."""
